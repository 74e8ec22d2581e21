/**
 * Makes a type distinct at compile time, at no cost at run time. Brands stack.
 *
 * @example
 * ```ts
 * import type { Brand } from "@mishap/core";
 *
 * type UserId = string & Brand<"UserId">;
 * const toUserId = (text: string) => text as UserId;
 * ```
 */
export type Brand<Name extends string> = { readonly "~brand": { readonly [Key in Name]: true } };
