export type { ClientError, RequestAborted, RequestUnreachable } from "./errors.ts";
export { fromFetchError, RequestError } from "./errors.ts";
export { fetchResult, fromResponse } from "./response.ts";
