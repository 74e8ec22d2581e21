import type { Result } from "@mishap/core";
import type { AdapterOptions, DeclaredError, DeclaredResult, FormatOption } from "@mishap/core/adapter";
import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  FastifySchema,
  FastifyTypeProvider,
  FastifyTypeProviderDefault,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
  RouteGenericInterface,
} from "fastify";
import type { CheckData, CheckErrorsListed, SuccessOf } from "./route-types.ts";

/** The context that `onError`, `rejections` and `format` are given. */
export type FastifyContext = { readonly request: FastifyRequest; readonly reply: FastifyReply };

/** The options of `createFastifyAdapter`. */
export type FastifyOptions<A> = AdapterOptions<FastifyContext> & FormatOption<A, unknown, FastifyContext>;

/** What a handler returns when it sends its own response. A reply is a thenable, which resolves to nothing. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` is typed `void`
type OwnResponse = { readonly sent: boolean; hijack(): unknown } | void;

type MaybePromise<T> = T | PromiseLike<T>;
type HandlerReturn<A> = MaybePromise<Result<unknown, DeclaredError<A>> | OwnResponse>;

/** Like `Awaited`, but a reply stays a reply: `Awaited` would make it `never`. */
type AwaitedReturn<R> = R extends OwnResponse
  ? OwnResponse
  : R extends PromiseLike<infer Inner>
    ? AwaitedReturn<Inner>
    : R;

/**
 * Checks a handler's Result against the route's response types.
 * The compiler first tries the call with `R` as its default, before it reads the handler, and that try must pass.
 */
type CheckRoute<R, Data, Schema extends FastifySchema, A> = [HandlerReturn<A>] extends [R]
  ? unknown
  : CheckData<AwaitedReturn<R>, Data> & CheckErrorsListed<AwaitedReturn<R>, Schema, A>;

type Hook<
  Route extends RouteGenericInterface,
  Server extends RawServerBase,
  Schema extends FastifySchema,
  Provider extends FastifyTypeProvider,
  Returned,
  This = unknown,
> = (
  this: This,
  request: FastifyRequest<Route, Server, RawRequestDefaultExpression<Server>, Schema, Provider>,
  reply: FastifyReply<
    Route,
    Server,
    RawRequestDefaultExpression<Server>,
    RawReplyDefaultExpression<Server>,
    unknown,
    Schema,
    Provider
  >,
) => Returned;

/** A request and a reply of any server, HTTP/2 included. */
type AnyRequest = FastifyRequest<RouteGenericInterface, RawServerBase>;
type AnyReply = FastifyReply<RouteGenericInterface, RawServerBase>;

export type FastifyAdapter<A> = {
  /**
   * Sends every failure of the app as a problem, and keeps an `Err` from leaving by any route. Register it first.
   *
   * @example
   * ```ts
   * import { defineCatalog } from "@mishap/core/catalog";
   * import { createFastifyAdapter } from "@mishap/fastify";
   * import Fastify from "fastify";
   *
   * const errors = createFastifyAdapter(defineCatalog({ errors: [], rules: {} }));
   * const app = Fastify().register(errors.plugin);
   * ```
   */
  readonly plugin: FastifyPluginAsync<Record<never, never>, RawServerBase>;
  /**
   * Makes a route's handler of a function that returns a Result. A success is its data as JSON, through the route's
   * response schema, or 204 for `undefined`. Bytes, a stream and a `Response` are sent as they are.
   *
   * @example
   * ```ts
   * import { Ok } from "@mishap/core";
   * import { defineCatalog } from "@mishap/core/catalog";
   * import { createFastifyAdapter } from "@mishap/fastify";
   * import Fastify from "fastify";
   *
   * const errors = createFastifyAdapter(defineCatalog({ errors: [], rules: {} }));
   * const app = Fastify().register(errors.plugin);
   * app.post("/echo", errors.handle((request) => Ok(request.body), { status: 201 }));
   * ```
   */
  handle<
    Route extends RouteGenericInterface = RouteGenericInterface,
    Server extends RawServerBase = RawServerDefault,
    RawRequest extends RawRequestDefaultExpression<Server> = RawRequestDefaultExpression<Server>,
    RawReply extends RawReplyDefaultExpression<Server> = RawReplyDefaultExpression<Server>,
    Config = unknown,
    Schema extends FastifySchema = FastifySchema,
    Provider extends FastifyTypeProvider = FastifyTypeProviderDefault,
    Logger extends FastifyBaseLogger = FastifyBaseLogger,
    R = HandlerReturn<A>,
  >(
    handler: DeclaredResult<AwaitedReturn<R>, A, OwnResponse> &
      NoInfer<CheckRoute<R, SuccessOf<Route, Schema, Provider>, Schema, A>> &
      ((
        this: FastifyInstance<Server, RawRequest, RawReply, Logger, Provider>,
        request: FastifyRequest<Route, Server, RawRequest, Schema, Provider, Config, Logger>,
        reply: FastifyReply<Route, Server, RawRequest, RawReply, Config, Schema, Provider>,
      ) => R),
    options?: { readonly status?: number | undefined },
  ): (
    request: FastifyRequest<Route, Server, RawRequest, Schema, Provider, Config, Logger>,
    reply: FastifyReply<Route, Server, RawRequest, RawReply, Config, Schema, Provider>,
  ) => Promise<never>;
  /**
   * Makes a request hook of a check that returns a Result. An `Ok` goes on, and an `Err` refuses the request.
   *
   * @example
   * ```ts
   * import { Ok } from "@mishap/core";
   * import { defineCatalog } from "@mishap/core/catalog";
   * import { HttpError, httpRules } from "@mishap/core/presets";
   * import { createFastifyAdapter } from "@mishap/fastify";
   * import Fastify from "fastify";
   *
   * const errors = createFastifyAdapter(defineCatalog({ errors: [HttpError], rules: httpRules }));
   * const signedIn = errors.guard((request) => (request.headers.authorization ? Ok() : HttpError.Forbidden()));
   * Fastify().register(errors.plugin).addHook("onRequest", signedIn);
   * ```
   */
  guard<
    Route extends RouteGenericInterface = RouteGenericInterface,
    Server extends RawServerBase = RawServerDefault,
    Schema extends FastifySchema = FastifySchema,
    Provider extends FastifyTypeProvider = FastifyTypeProviderDefault,
    R = HandlerReturn<A>,
  >(
    check: DeclaredResult<AwaitedReturn<R>, A, OwnResponse> &
      Hook<Route, Server, Schema, Provider, R, FastifyInstance>,
  ): Hook<Route, RawServerBase, Schema, Provider, Promise<void>>;
  /**
   * Sends a 404 problem for an unmatched route.
   *
   * @example
   * ```ts
   * import { defineCatalog } from "@mishap/core/catalog";
   * import { createFastifyAdapter } from "@mishap/fastify";
   * import Fastify from "fastify";
   *
   * const errors = createFastifyAdapter(defineCatalog({ errors: [], rules: {} }));
   * Fastify().register(errors.plugin).setNotFoundHandler(errors.notFound);
   * ```
   */
  notFound(request: AnyRequest, reply: AnyReply): void;
  /**
   * Sends a problem for a URL that the router refuses, which no plugin can see.
   *
   * @example
   * ```ts
   * import { defineCatalog } from "@mishap/core/catalog";
   * import { createFastifyAdapter } from "@mishap/fastify";
   * import Fastify from "fastify";
   *
   * const errors = createFastifyAdapter(defineCatalog({ errors: [], rules: {} }));
   * const app = Fastify({ frameworkErrors: errors.frameworkErrors });
   * ```
   */
  frameworkErrors(error: Error, request: { readonly raw: unknown }, reply: { readonly raw: unknown }): void;
};
