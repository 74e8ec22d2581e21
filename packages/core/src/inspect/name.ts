/**
 * A name as a constant: `User.NotFound` is `USER_NOT_FOUND`, and `Http.URITooLong` is `HTTP_URI_TOO_LONG`.
 *
 * @example
 * ```ts
 * import { toCode } from "@mishap/core/inspect";
 *
 * toCode("User.NotFound"); // "USER_NOT_FOUND"
 * ```
 */
export function toCode(name: string): string {
  return name
    .replace(/([\p{Ll}\d])(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll})/gu, "$&_")
    .replace(/[^\p{L}\d]+/gu, "_")
    .toUpperCase();
}
