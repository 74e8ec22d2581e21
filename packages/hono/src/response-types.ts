import type { UnwrapOk } from "@mishap/core";
import type { ErrorNames } from "@mishap/core/adapter";
import type { Problem } from "@mishap/core/catalog";
import type { TypedResponse } from "hono";
import type { ClientErrorStatusCode, ServerErrorStatusCode, StatusCode } from "hono/utils/http-status";
import type { JSONParsed } from "hono/utils/types";

/** `undefined` is an empty answer, and anything else JSON. */
type Success<Data, Status extends StatusCode> = 0 extends 1 & Data
  ? TypedResponse<Data, Status, "json">
  : Data extends void
    ? TypedResponse<null, Status extends 200 ? 204 : Status, "body">
    : TypedResponse<JSONParsed<Data>, Status, "json">;

/** A rule's status that is no literal, or that Hono has no name for, may be any failing one. */
type FailingStatus<Status> = Status extends StatusCode
  ? Status
  : ClientErrorStatusCode | ServerErrorStatusCode;

/** One member for each name, under its rule's status. */
type Failure<Name, A> = Name extends keyof A
  ? A[Name] extends { status: infer Status; error: infer E }
    ? TypedResponse<Problem<E, Status>, FailingStatus<Status>, "json">
    : never
  : never;

/** What `hc` sees of a route that answers with the Result `R`. */
export type Responses<R, A, Status extends StatusCode> = Response &
  (Success<UnwrapOk<R>, Status> | Failure<ErrorNames<R>, A>);
