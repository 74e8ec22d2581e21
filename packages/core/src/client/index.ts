export { fromClientError, fromClientErrorAsync } from "./client-error.ts";
export type { ClientError, RequestAborted, RequestUnreachable } from "./errors.ts";
export { fromFetchError, RequestError } from "./errors.ts";
export { findNextSignal } from "./next-signal.ts";
export { fetchResult, fromResponse } from "./response.ts";
