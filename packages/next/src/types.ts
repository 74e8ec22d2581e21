import type { UnwrapOk } from "@mishap/core";
import type { AdapterOptions, Answered, DeclaredResult, FormatOption } from "@mishap/core/adapter";
import type { NextRequest } from "next/server.js";
import type { ActionMaker, KnownResult, Later } from "./action-types.ts";

/** A route handler's request. An action and a server component have none. */
export type NextContext = { readonly request?: NextRequest };

export type NextOptions<A> = AdapterOptions<NextContext> &
  FormatOption<A, unknown, Required<NextContext>> & {
    /**
     * The language for an action or `unwrap`, which are given no request.
     * It is called only after a failure, and never in a prerender or a cached function.
     *
     * @example
     * ```ts
     * import { createNextAdapter } from "@mishap/next";
     * import { headers } from "next/headers";
     * import { catalog } from "./errors.ts";
     *
     * createNextAdapter(catalog, { locale: async () => (await headers()).get("accept-language") });
     * ```
     */
    readonly locale?: (() => Later<string | null | undefined>) | undefined;
  };

/** What Next.js tells `onRequestError` of the request. */
export type ErrorRequest = { readonly path: string; readonly method: string };

/** What Next.js tells `onRequestError` of the route. */
export type ErrorContext = {
  readonly routerKind?: string | undefined;
  readonly routeType?: string | undefined;
  readonly routePath?: string | undefined;
  readonly renderSource?: string | undefined;
};

type RouteContext = { params: Promise<Record<string, string | string[] | undefined>> };

export type NextAdapter<A> = ActionMaker<A> & {
  /**
   * Makes a route handler, or a proxy. A success is its data as JSON, or 204 for `undefined`. A `Response` is sent as it is.
   *
   * @example
   * ```ts
   * import { createNextAdapter } from "@mishap/next";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createNextAdapter(catalog);
   *
   * export const GET = errors.handle(async (_request, { params }: { params: Promise<{ id: string }> }) =>
   *   findUser((await params).id),
   * );
   * ```
   */
  handle<R extends Later<KnownResult<A> | Response>, Context = RouteContext>(
    handler: (request: NextRequest, context: Context) => R,
    options?: { readonly status?: number | undefined },
  ): (request: NextRequest, context: Context) => Promise<Response>;
  handle<R, Context = RouteContext>(
    handler: DeclaredResult<Awaited<R>, A, Response> & ((request: NextRequest, context: Context) => R),
    options?: { readonly status?: number | undefined },
  ): (request: NextRequest, context: Context) => Promise<Response>;
  /**
   * Gives the data, or reports the failure and throws its public error to the nearest boundary.
   * It is for a server component, a cached function, and an action whose Result nobody reads.
   *
   * The data is the object that you gave, and is copied only on the way to an `Err` inside it. A promise or a generator
   * in it is changed in place, to give public errors to all who hold it. The search runs none of your code, so it
   * misses an `Err` behind a getter or `toJSON`, or inside an instance of your own class.
   *
   * @example
   * ```tsx
   * import { createNextAdapter } from "@mishap/next";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createNextAdapter(catalog);
   *
   * export default async function Page({ params }: { params: Promise<{ id: string }> }) {
   *   const user = await errors.unwrap(findUser((await params).id));
   *   return <h1>{user.name}</h1>;
   * }
   * ```
   */
  unwrap<R extends Later<KnownResult<A>>>(result: R): Promise<Answered<UnwrapOk<Awaited<R>>, A>>;
  unwrap<R>(result: DeclaredResult<Awaited<R>, A> & R): Promise<Answered<UnwrapOk<Awaited<R>>, A>>;
  /**
   * For `instrumentation.ts`: reports what was thrown anywhere else.
   *
   * @example
   * ```ts
   * import { createNextAdapter } from "@mishap/next";
   * import { catalog } from "./errors.ts";
   *
   * export const { onRequestError } = createNextAdapter(catalog);
   * ```
   */
  onRequestError(error: unknown, request: ErrorRequest, context?: ErrorContext): void;
};
