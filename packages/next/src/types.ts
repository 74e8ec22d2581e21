import type { Result, UnwrapErr, UnwrapOk } from "@mishap/core";
import type { AdapterOptions, Answered, DeclaredResult, FormatOption, PublicOf } from "@mishap/core/adapter";
import type { PublicUnexpected } from "@mishap/core/catalog";
import type { NextRequest } from "next/server.js";

/** A route handler's request. An action and a server component have none. */
export type NextContext = { readonly request?: NextRequest };

export type NextOptions<A> = AdapterOptions<NextContext> &
  FormatOption<A> & {
    /**
     * The language for an action or `unwrap`, which are given no request. It is called only after a failure.
     *
     * @example
     * locale: async () => (await headers()).get("accept-language")
     */
    readonly locale?: (() => Later<string | null | undefined>) | undefined;
  };

type Later<T> = T | PromiseLike<T>;

/** A function that returns nothing has succeeded. */
type DataOf<R> = R extends void ? undefined : UnwrapOk<R>;

/** What the browser gets of a function that gives `R`. Any function may also throw. */
export type ActionResult<R, A> = Result<Answered<DataOf<R>, A>, PublicOf<UnwrapErr<R>, A> | PublicUnexpected>;

/** React types `<form action>` as returning nothing. Calls take the first signature, and inference the last. */
export interface Action<Args extends unknown[], R> {
  (...args: Args): Promise<R>;
  (...args: Args): Promise<void>;
  (...args: Args): Promise<R>;
}

type RouteContext = { params: Promise<Record<string, string | string[] | undefined>> };

export type NextAdapter<A> = {
  /**
   * Makes a server action that gives a Result of public errors, whether the function returned or threw.
   *
   * @example
   * export const rename = errors.action((id: string, name: string) => renameUser(id, name));
   */
  action<Args extends unknown[], R>(
    work: ((...args: Args) => R) & DeclaredResult<Awaited<R>, A, void>,
  ): Action<Args, [R] extends [unknown] ? ActionResult<Awaited<R>, A> : never>;
  /**
   * Makes a route handler. A success is its data as JSON, or 204 for `undefined`. A `Response` is sent as it is.
   *
   * @example
   * export const GET = errors.handle(async (request, { params }: RouteContext<"/users/[id]">) => findUser((await params).id));
   */
  handle<R, Context = RouteContext>(
    handler: ((request: NextRequest, context: Context) => R) & DeclaredResult<Awaited<R>, A, Response>,
    options?: { readonly status?: number | undefined },
  ): (request: NextRequest, context: Context) => Promise<Response>;
  /** For a server component: gives the data, or reports the failure and throws its public error to the nearest boundary. */
  unwrap<R>(result: R & DeclaredResult<Awaited<R>, A>): Promise<Answered<UnwrapOk<Awaited<R>>, A>>;
  /** For `instrumentation.ts`: reports what was thrown anywhere else. */
  onRequestError(
    error: unknown,
    request: { readonly path: string; readonly method: string },
    context?: { readonly renderSource?: string | undefined },
  ): void;
};
