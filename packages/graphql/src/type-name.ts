/** The GraphQL type of an error: `User.NotFound` is `UserNotFound`. */
export function toTypeName(name: string): string {
  return name.replace(/\W/g, "");
}

/** The type-level version of `toTypeName`. */
export type TypeName<Name> = Name extends `${infer Head}.${infer Rest}`
  ? `${Head}${TypeName<Rest>}`
  : Name & string;
