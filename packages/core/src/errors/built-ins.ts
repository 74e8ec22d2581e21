/** What a client gets of any failure. Each error adds the fields that its rule exposes. */
export type PublicError = {
  readonly name: string;
  readonly message: string;
  /** On every 5xx: the id of its log entry. */
  readonly errorId?: string;
  readonly retryable?: true;
};

/** What a client gets of an internal or undeclared failure. */
export type PublicUnexpected = {
  readonly name: "Unexpected";
  readonly message: string;
  readonly errorId: string;
};

/** A request that a framework refused, or, at the client, a response that is not Mishap's. */
export type RequestRejected = {
  readonly name: "Request.Rejected";
  readonly message: string;
  readonly status: number;
  /** At the client: the body of the response, parsed if it is JSON. A long one is cut, and is then text. */
  readonly body?: unknown;
  /** At the client: for a status that asks to try again later, such as 429 or 503. */
  readonly retryable?: true;
  /** At the client: the response's `Retry-After`, in seconds. */
  readonly retryAfter?: number;
};

/** One thing wrong with the input. It never holds the input's values. */
export type Issue = {
  readonly path: readonly (string | number)[];
  readonly message: string;
  /** The schema library's own code, if it has one. */
  readonly code?: string;
};

export type ValidationFailed = {
  readonly name: "Validation.Failed";
  readonly message: string;
  /** The first 100. */
  readonly issues: readonly Issue[];
  /** How many more there were, if any. */
  readonly omitted?: number;
};

/** The errors that any route can fail with. */
export type BuiltInError = PublicUnexpected | ValidationFailed | RequestRejected;

export const UNEXPECTED = "Unexpected";
export const VALIDATION_FAILED = "Validation.Failed";
export const REQUEST_REJECTED = "Request.Rejected";
