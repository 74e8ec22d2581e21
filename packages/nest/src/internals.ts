// All that this package knows of Nest's internals, and every method that it replaces on someone else's object.
//
// Nest has no public place inside every interceptor, and none in front of every filter. But it builds each route,
// gateway, message handler and resolver with the same few classes, so `wrapNest` wraps five of their methods.
// Those wrappers do nothing in an app that has not imported the module, and `install` tries them before the app starts.
//
// The other patches are on objects of one app or one request:
// - `wrapServer`: the HTTP adapter's `reply`, and the two handlers that it registers last.
// - `wrapDriver` and `wrapResolvers`: the GraphQL driver's `start`, and the resolvers of its schema.
// - `wrapSend` and `endErrorChain`: the response of a request that has failed.
// - `wrapIterator`: a generator that a handler returned.
import {
  type ArgumentsHost,
  type CanActivate,
  type ExecutionContext,
  type HttpServer,
  StreamableFile,
} from "@nestjs/common";
import {
  GUARDS_METADATA,
  HTTP_CODE_METADATA,
  INTERCEPTORS_METADATA,
  PATH_METADATA,
  SSE_METADATA,
} from "@nestjs/common/constants.js";
import { BaseExceptionFilter, type ExternalContextCreator, type ModulesContainer } from "@nestjs/core";
import { BaseExceptionFilterContext } from "@nestjs/core/exceptions/base-exception-filter-context.js";
import { GuardsContextCreator } from "@nestjs/core/guards/guards-context-creator.js";
import { ExecutionContextHost } from "@nestjs/core/helpers/execution-context-host.js";
import { InterceptorsConsumer } from "@nestjs/core/interceptors/interceptors-consumer.js";
import { InterceptorsContextCreator } from "@nestjs/core/interceptors/interceptors-context-creator.js";

/** One call of a handler. */
export type Call = {
  readonly type: string;
  readonly args: unknown[];
  readonly instance?: object;
  readonly handler?: object;
};

export type Handler = (...args: unknown[]) => unknown;
export type Run = () => Promise<unknown>;

/** One of the app's exception filters. */
export type Filter = {
  readonly instance: object;
  readonly func: (exception: unknown, host: ArgumentsHost) => unknown;
  readonly exceptionMetatypes: readonly (abstract new () => unknown)[];
};

export type Hooks = {
  /** Gives the guard to ask in place of one of the app's. */
  guard(guard: CanActivate): CanActivate;
  /** `run` calls the pipes and the handler. `intercept` calls the app's interceptors around what it is given. */
  call(call: Call, run: Run, intercept: (run: Run) => Promise<unknown>): Promise<unknown>;
  /** Whether to leave an exception wholly to Nest and the app's filters. */
  ignores(exception: unknown, isRoute: boolean): boolean;
  /** Runs before the app's filters, which it gets in the order in which Nest would try them. */
  filter(exception: unknown, host: ArgumentsHost, filters: readonly Filter[], isRoute: boolean): unknown;
};

type App = { hooks: Hooks; readonly seen: Set<"route filters" | "route interceptors"> };
type Creator = { container?: { getModules(): object }; reflectCatchExceptions(filter: object): unknown };
// biome-ignore lint/suspicious/noExplicitAny: each wrapper names the parameters that it reads
type Method = (this: Creator, ...args: any[]) => any;

const apps = /* @__PURE__ */ new WeakMap<object, App>();
const chains = /* @__PURE__ */ new WeakMap<object, App>();
const handlers = /* @__PURE__ */ new WeakMap<object, object>();
const fallbacks = /* @__PURE__ */ new WeakMap<object, (exception: unknown) => void>();
let isWrapped = false;

function unsupported(what: string): Error {
  return new Error(
    `@mishap/nest cannot protect this app: ${what}. It supports Nest 11 and 12, with one copy of @nestjs/core. Update @mishap/nest, or go back to the last Nest that started.`,
  );
}

function wrap(target: object, name: string, make: (own: Method) => Method): void {
  const methods = target as Record<string, Method | undefined>;
  if (typeof methods[name] !== "function")
    throw unsupported(`${target.constructor.name} has no method ${name}`);
  methods[name] = make(methods[name]);
}

function appOf(creator: Creator): App | undefined {
  return apps.get(creator.container?.getModules() as object);
}

function wrapNest(): void {
  wrap(GuardsContextCreator.prototype, "create", (create) => {
    return function (...args) {
      const [guards, app] = [create.apply(this, args), appOf(this)];
      return app ? guards.map(app.hooks.guard) : guards;
    };
  });

  wrap(InterceptorsContextCreator.prototype, "create", (create) => {
    return function (instance, handler, ...rest) {
      const chain = create.call(this, instance, handler, ...rest);
      const app = appOf(this);
      if (app) chains.set(chain, app);
      if (app && Reflect.hasMetadata(PATH_METADATA, handler)) app.seen.add("route interceptors");
      return chain;
    };
  });

  wrap(InterceptorsConsumer.prototype, "intercept", (own) => {
    return function (chain, args, instance, handler, next, type, ...rest) {
      const intercept = (run: Run) => own.call(this, chain, args, instance, handler, run, type, ...rest);
      return (
        chains.get(chain)?.hooks.call({ type, args, instance, handler }, next, intercept) ?? intercept(next)
      );
    };
  });

  wrap(BaseExceptionFilterContext.prototype, "createContext", (createContext) => {
    return function (...args) {
      const app = appOf(this);
      if (!app) return createContext.apply(this, args);
      // Nest's list has only each filter's bound method, so the instances are recorded as it reads their `@Catch`.
      const instances: object[] = [];
      const recorder: Creator = Object.create(this);
      recorder.reflectCatchExceptions = (filter) =>
        instances.push(filter) && this.reflectCatchExceptions(filter);
      const listed: Filter[] = createContext.apply(recorder, args);
      const filters = listed.map((filter, at) => ({ ...filter, instance: instances[at] ?? {} })).reverse();
      const isRoute = "applicationRef" in this;
      if (isRoute) app.seen.add("route filters");
      // Nest chooses a filter with `instanceof`, so this stands for the class of every exception that is not ignored.
      const Caught = { [Symbol.hasInstance]: (exception: unknown) => !app.hooks.ignores(exception, isRoute) };
      const func: Filter["func"] = (exception, host) => {
        handlers.set(host, args[1]);
        return app.hooks.filter(exception, host, filters, isRoute);
      };
      // Nest asks the last one first.
      return [...listed, { func, exceptionMetatypes: [Caught] }];
    };
  });

  wrap(BaseExceptionFilter.prototype, "catch", (own) => {
    return function (exception, host) {
      const fallback = fallbacks.get(host);
      return fallback ? fallback(exception) : own.call(this, exception, host);
    };
  });
}

/** Runs a handler of our own through Nest, and gives the order in which its parts were reached. */
async function probe(app: App, creator: ExternalContextCreator): Promise<string> {
  const steps: string[] = [];
  app.hooks = {
    guard: () => ({ canActivate: () => steps.push("guard") > 0 }),
    call: (_call, run, intercept) =>
      intercept(() => {
        steps.push("hook");
        return run();
      }),
    ignores: () => false,
    filter: () => steps.push("filter"),
  };
  const instance = { handle: () => Promise.reject(steps.push("handler")) };
  const interceptor = {
    intercept(_context: unknown, next: { handle(): unknown }) {
      steps.push("interceptor");
      return next.handle();
    },
  };
  Reflect.defineMetadata(INTERCEPTORS_METADATA, [interceptor], instance.handle);
  Reflect.defineMetadata(GUARDS_METADATA, [{ canActivate: () => true }], instance.handle);
  try {
    await creator.create(instance, instance.handle, "handle")();
  } catch {
    steps.push("throw");
  }
  return steps.join(", ");
}

/** Puts the hooks into one app, or throws. The function that it gives checks that the app's routes have got them. */
export async function install(
  modules: ModulesContainer,
  creator: ExternalContextCreator,
  hooks: Hooks,
): Promise<() => void> {
  if (apps.has(modules)) throw new Error("An app can import the module of only one Mishap adapter");
  if (!isWrapped) wrapNest();
  isWrapped = true;
  const app: App = { hooks, seen: new Set() };
  apps.set(modules, app);
  const steps = await probe(app, creator);
  if (steps !== "guard, interceptor, hook, handler, filter")
    throw unsupported(`a trial handler ran as "${steps}"`);
  app.hooks = hooks;

  return () => {
    if (!app.seen.has("route filters")) throw unsupported("the router builds its filters in an unknown way");
    if (!app.seen.has("route interceptors") && hasStaticRoute(modules))
      throw unsupported("the router builds its interceptors in an unknown way");
  };
}

/** A request-scoped controller's routes are built for each request. */
function hasStaticRoute(modules: ModulesContainer): boolean {
  return [...modules.values()]
    .flatMap((module) => [...module.controllers.values()])
    .filter((controller) => controller.metatype && controller.isDependencyTreeStatic())
    .flatMap(({ metatype }) => Object.values(Object.getOwnPropertyDescriptors(metatype?.prototype)))
    .some(
      ({ value }) =>
        typeof value === "function" && !value.prototype && Reflect.hasMetadata(PATH_METADATA, value),
    );
}

export type ServerHooks = {
  /** Called once all routes are built. */
  onRouted(): void;
  /** Called with the platform's own error, before Nest replaces it with an exception. */
  onError(request: object, thrown: unknown): void;
  onNotFound(request: object): void;
  /** Gives the body to send in place of a handler's. */
  toBody(response: never, body: unknown): unknown;
};

export function wrapServer(server: HttpServer, hooks: ServerHooks): void {
  wrap(server, "reply", (reply) => {
    return function (response, body, status) {
      // Only a filter gives a status.
      const isFilter = status && !(body instanceof StreamableFile);
      return reply.call(this, response, isFilter ? body : hooks.toBody(response as never, body), status);
    };
  });

  wrap(server, "setErrorHandler", (set) => {
    return function (handler: Handler, ...rest) {
      // Express knows an error handler by its four parameters.
      function handleError(thrown: unknown, request: object, response: unknown, next: unknown): unknown {
        hooks.onError(request, thrown);
        return handler(thrown, request, response, next);
      }
      return set.call(this, handleError, ...rest);
    };
  });

  wrap(server, "setNotFoundHandler", (set) => {
    return function (handler: Handler, ...rest) {
      function handleNotFound(request: object, response: unknown, next: unknown): unknown {
        hooks.onNotFound(request);
        return handler(request, response, next);
      }
      hooks.onRouted();
      return set.call(this, handleNotFound, ...rest);
    };
  });
}

/** Lets `prepare` change the options with which a GraphQL driver starts. */
export function wrapDriver(driver: object, prepare: (options: never, isApollo: boolean) => void): void {
  wrap(driver, "start", (start) => {
    return function (options) {
      prepare(options as never, "registerExpress" in driver);
      return start.call(this, options);
    };
  });
}

export type Resolvers = { resolve?: Handler | undefined; subscribe?: Handler | undefined };
export type Schema = { getTypeMap(): Record<string, { getFields?(): Record<string, Resolvers> }> };

/** Replaces the resolvers of each field of each object type, but for those of introspection. */
export function wrapResolvers(
  schema: Schema,
  make: (own: Resolvers, typeName: string, fieldName: string) => Resolvers,
): void {
  for (const [typeName, type] of Object.entries(schema.getTypeMap())) {
    if (typeName.startsWith("__") || !("isTypeOf" in type)) continue;
    for (const [fieldName, field] of Object.entries(type.getFields?.() ?? {}))
      Object.assign(field, make(field, typeName, fieldName));
  }
}

/** Wraps the method that ends a response: `send` on Fastify's reply, and `end` on Node's response. */
export function wrapSend(response: object, make: (send: Handler) => Handler): void {
  wrap(response, "writeHead" in response ? "end" : "send", (send) => make(send.bind(response as Creator)));
}

/**
 * Gives `onFailure` the next failure of a reply that has been to Fastify's error handler. Fastify takes one step up its
 * chain of handlers for each: to its own, which sends the message, and then off the end, where the process ends.
 */
export function endErrorChain(reply: object, onFailure: (thrown: unknown) => void): void {
  const key = Object.getOwnPropertySymbols(reply).find(
    ({ description }) => description === "fastify.reply.nextErrorHandler",
  );
  if (key) Reflect.set(reply, key, { func: onFailure });
}

/** Changes only how a stream is iterated, so that Nest and the app's interceptors get the object that they know. */
export function wrapIterator(
  stream: AsyncIterable<unknown>,
  make: (source: AsyncIterable<unknown>) => AsyncIterator<unknown>,
): void {
  const source = { [Symbol.asyncIterator]: stream[Symbol.asyncIterator].bind(stream) };
  Reflect.defineProperty(stream, Symbol.asyncIterator, {
    value: () => make(source),
    configurable: true,
    writable: true,
  });
}

/** The instances that the app provides under a class of this name, from a package that it may not have. */
export function findProviders(modules: ModulesContainer, name: string): object[] {
  return [...modules.values()]
    .flatMap((module) => [...module.providers])
    .filter(([token]) => typeof token === "function" && token.name === name)
    .map(([, provider]) => provider.instance as object);
}

/** While a filter has this host, `super.catch` of Nest's base filter calls `fallback`. */
export function setFallback(host: ArgumentsHost, fallback: (exception: unknown) => void): void {
  fallbacks.set(host, fallback);
}

/** Sends an exception as Nest does without Mishap. */
export function sendAsNest(exception: unknown, host: ArgumentsHost, server: HttpServer): void {
  fallbacks.delete(host);
  new BaseExceptionFilter(server).catch(exception, host);
}

export function toHost({ type, args, instance, handler }: Call): ExecutionContext {
  const host = new ExecutionContextHost(args, instance?.constructor as never, handler as never);
  host.setType(type);
  return host;
}

export function hasHttpCode(handler: object): boolean {
  return Reflect.hasMetadata(HTTP_CODE_METADATA, handler);
}

export function isSse(handler: object): boolean {
  return Reflect.getMetadata(SSE_METADATA, handler) === true;
}

/** The function that Nest was running. The host that Nest gives to a filter does not have it. */
function handlerOf(host: ArgumentsHost): object | undefined {
  return handlers.get(host) ?? (host as ExecutionContext).getHandler?.() ?? undefined;
}

/** Whether a failure is that of a middleware, or of one of the server's last handlers. */
export function isOutsideController(host: ArgumentsHost): boolean {
  const handler = handlerOf(host);
  return handler !== undefined && !Reflect.hasMetadata(PATH_METADATA, handler);
}

/** What `@MessagePattern` or `@EventPattern` was given. */
export function patternsOf(host: ArgumentsHost): unknown[] {
  return Reflect.getMetadata("microservices:pattern", handlerOf(host) ?? {}) ?? [];
}

/** Each `StreamableFile` has its own copy of Nest's error handler, so only the source tells it from the app's. */
export function isDefaultErrorHandler(handler: StreamableFile["errorHandler"]): boolean {
  return `${handler}` === `${new StreamableFile(new Uint8Array()).errorHandler}`;
}

/** What `@ApiResponse` has noted for one status of a method or a class. */
export function swaggerResponseOf(holder: object, status: number): { description?: string } | undefined {
  return Reflect.getMetadata("swagger/apiResponse", holder)?.[status];
}
