import type { Err, UnwrapErr } from "@mishap/core";
import type {
  AdapterOptions,
  DeclaredResult,
  FormatOption,
  PublicErrors,
  PublicResult,
} from "@mishap/core/adapter";
import type { PublicError, RequestRejected } from "@mishap/core/catalog";

/** A report's `context`: the handler's first argument, or `{ request }` if that is the request itself. */
export type FetchContext = { readonly request: Request };

export type FetchOptions<A, Context extends FetchContext = FetchContext> = AdapterOptions<Context> &
  FormatOption<A, unknown, Context> & {
    /**
     * Recognises what the framework throws to redirect, or to show a page of its own. That is rethrown, and not reported,
     * also if it was caught and kept as a `cause`. An error that it carries is made public and reported.
     * A `Response` of the app's own and React Router's `data()` need no `isSignal`.
     */
    readonly isSignal?: ((thrown: unknown) => boolean) | undefined;
  };

export type ActionOptions<Failure, Sent> = {
  /** Tells the framework that the action failed, and with what status and headers. What it returns is sent in the `Err`'s place. */
  readonly fail: (status: number, result: Failure, headers: Headers) => Sent;
};

/** What frameworks take from an action besides data. It is given back as it is. */
type Passed =
  | Response
  // SvelteKit's `fail()`
  | { status: number; data: unknown }
  // React Router's `data()`
  | { type: string; data: unknown; init: unknown };

/** A function of the request that gives a Result whose errors the catalog has, or nothing, or `Other`. */
// `[…][0]` drops this alias from a compile error, which then starts with the advice.
type Handler<First, Rest extends unknown[], R, A, Other = Passed> = [
  // biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` is typed `void`
  DeclaredResult<Awaited<R>, A, Other | void> & ((first: First, ...rest: Rest) => R),
][0];

type Outcome<R, A> = PublicResult<Exclude<Awaited<R>, Passed>, A>;

/** The request's body may be unreadable. The conditional makes an editor show the errors, and not the whole catalog. */
type Failure<R, A> = [R] extends [unknown] ? Err<UnwrapErr<Outcome<R, A>> | RequestRejected> : never;

type Success<R, A> = Extract<Outcome<R, A>, { error: null }> | Extract<Awaited<R>, Passed>;

export type FetchAdapter<A> = {
  /**
   * Makes a handler that gives a `Response`. A success is its data as JSON, or 204 for `undefined`.
   * Bytes, a stream and a `Response` are sent as they are.
   *
   * @example
   * ```ts
   * import { createFetchAdapter, type FetchContext } from "@mishap/fetch";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createFetchAdapter(catalog);
   *
   * export const GET = errors.handle(({ params }: FetchContext & { params: { id: string } }) => findUser(params.id));
   * ```
   */
  handle<R, First extends Request | FetchContext = Request, Rest extends unknown[] = []>(
    handler: Handler<First, Rest, R, A, Response>,
    options?: { readonly status?: number | undefined },
  ): (first: First, ...rest: Rest) => Promise<Response>;
  /**
   * Makes a loader or a form action that gives a Result of public errors, whether the function returned or threw.
   *
   * @example
   * ```ts
   * import { createFetchAdapter, type FetchContext } from "@mishap/fetch";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createFetchAdapter(catalog);
   *
   * export const action = errors.action(async ({ request }: FetchContext) =>
   *   findUser(String((await request.formData()).get("id"))),
   * );
   * ```
   */
  action<R, First extends Request | FetchContext = FetchContext, Rest extends unknown[] = []>(
    work: Handler<First, Rest, R, A>,
  ): (first: First, ...rest: Rest) => Promise<Success<R, A> | Failure<R, A>>;
  /** The same, with a way to tell the framework of a failure. */
  action<R, Sent, First extends Request | FetchContext = FetchContext, Rest extends unknown[] = []>(
    work: Handler<First, Rest, R, A>,
    options: ActionOptions<Failure<R, A>, Sent>,
  ): (first: First, ...rest: Rest) => Promise<Success<R, A> | Sent>;
  /**
   * For a framework's `handleError` hook, which gets what was thrown outside `handle` and `action`.
   * It reports the failure, unless that has been done, and gives its public error. It never throws.
   * The framework sends a 500 whatever the error's rule says, so the report is a 500 too, and the error has its `errorId`.
   *
   * @example
   * ```ts
   * import { createFetchAdapter, type FetchContext } from "@mishap/fetch";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createFetchAdapter(catalog);
   *
   * export function handleError({ error, event }: { error: unknown; event: FetchContext }) {
   *   const { message, errorId } = errors.report(error, event);
   *   return { message, errorId };
   * }
   * ```
   */
  report(
    thrown: unknown,
    event: Request | FetchContext,
  ): (PublicErrors<A> | RequestRejected) & Pick<PublicError, "errorId">;
};
