import type { AdapterOptions, DeclaredResult, FormatOption } from "@mishap/core/adapter";
import type { fromIssues } from "@mishap/core/validation";
import type { ArgumentsHost, CanActivate, DynamicModule, ExecutionContext } from "@nestjs/common";

/** A report's `context`, and the second argument of `format`. */
export type NestContext = {
  /** What Nest gives to an exception filter. */
  readonly host: ArgumentsHost;
  /** The platform's request, over HTTP and GraphQL. */
  readonly request: unknown;
};

export type NestOptions<A> = AdapterOptions<NestContext> &
  FormatOption<A, unknown, NestContext> & {
    /**
     * Sends every `HttpException` with the body that Nest gives it, for clients that read that body.
     * The fields that an interceptor sets in the body of a declared error's exception are sent too.
     */
    readonly keepExceptionBodies?: boolean | undefined;
  };

export type NestAdapter<A> = {
  /**
   * Import it once. Every handler of the app may then return a Result, a promise of one or an observable of them.
   *
   * @example
   * ```ts
   * import { createNestAdapter } from "@mishap/nest";
   * import type { ModuleMetadata } from "@nestjs/common";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createNestAdapter(catalog);
   * export const root: ModuleMetadata = { imports: [errors.module] }; // for the root module's decorator
   * ```
   */
  readonly module: DynamicModule;
  /**
   * Makes a guard of a check that returns a Result. An `Ok` goes on, and an `Err` is the response.
   *
   * @example
   * ```ts
   * import { Ok } from "@mishap/core";
   * import { defineCatalog } from "@mishap/core/catalog";
   * import { HttpError, httpRules } from "@mishap/core/presets";
   * import { createNestAdapter } from "@mishap/nest";
   *
   * const errors = createNestAdapter(defineCatalog({ errors: [HttpError], rules: httpRules }));
   * export const signedIn = errors.guard((context) =>
   *   context.switchToHttp().getRequest().user ? Ok() : HttpError.Unauthorized(),
   * );
   * ```
   */
  guard<R>(check: DeclaredResult<Awaited<R>, A> & ((context: ExecutionContext) => R)): CanActivate;
  /**
   * For the option of that name in Nest's pipes: a refusal becomes `Validation.Failed`, with a path for each issue.
   *
   * @example
   * ```ts
   * import { createNestAdapter } from "@mishap/nest";
   * import { ValidationPipe } from "@nestjs/common";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createNestAdapter(catalog);
   * export const pipe = new ValidationPipe({ exceptionFactory: errors.exceptionFactory });
   * ```
   */
  exceptionFactory(this: void, issues: Parameters<typeof fromIssues>[0] | string): Error;
};
