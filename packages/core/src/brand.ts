/**
 * Makes a type distinct at compile time, at no cost at run time. Brands stack.
 *
 * @example
 * type UserId = string & Brand<"UserId">;
 * type AdminId = UserId & Brand<"AdminId">;
 */
export type Brand<Name extends string> = { readonly "~brand": { readonly [Key in Name]: true } };
