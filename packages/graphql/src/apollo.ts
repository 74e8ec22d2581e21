// Apollo Server's side. A plugin, put first, watches each operation, and finds the public error for each of its errors
// while the context is at hand. `formatError` later sends that in the original's place.
import { GraphQLError, type GraphQLFormattedError, type GraphQLSchema } from "graphql";
import { toCarrier } from "./carrier.ts";
import type { Failures } from "./failures.ts";
import { isGraphqlError } from "./rejections.ts";
import { type Watch, watchOperation, wrapDefault } from "./watch.ts";

// The parts of Apollo Server that are used, spelled out so that others need none of its types.
type Head = { status?: number | undefined; headers: Map<string, string> };
type Format = (formatted: GraphQLFormattedError, error: unknown) => GraphQLFormattedError;
type Config = { plugins?: object[]; formatError?: Format; fieldResolver?: unknown };
type HttpCall = { httpGraphQLRequest: object; context(): Promise<unknown> };
type Request = {
  schema: GraphQLSchema;
  contextValue: object;
  request: { http?: object };
  response: { http: Head };
  errors?: readonly GraphQLError[];
};

export type ApolloClass = new (
  config: Config,
) => { executeHTTPGraphQLRequest(call: HttpCall): Promise<Head> };

/** A subclass, since only the server itself is given the context function, and Apollo drops what that throws. */
export function extendApollo(Server: ApolloClass, failures: Failures, steps: Watch["steps"]): ApolloClass {
  /** The public error for each error that is on its way to `formatError`, which is given no context. */
  const replacements = new WeakMap<object, GraphQLError>();
  /** The public error for each HTTP request that failed outside an operation. */
  const refused = new WeakMap<object, GraphQLError>();

  function setHead(head: Head, safe: GraphQLError | undefined): void {
    const resolution = failures.resolutionOf(safe);
    if (!resolution) return;
    if (!safe?.path) head.status = resolution.status;
    for (const [name, value] of Object.entries(resolution.headers)) head.headers.set(name, value);
  }

  /** Reports a failure outside any field, and gives the error to throw to Apollo. */
  function refuse(thrown: unknown, request: object, context: unknown): Error {
    const own = isGraphqlError(thrown) ? thrown : toCarrier(thrown);
    // Requests that wait for one promise throw the same `Error`, and each must get its own `errorId`.
    const error = replacements.has(own)
      ? new GraphQLError(own.message, { originalError: own, extensions: {} })
      : own;
    const safe = failures.toThrown(error, context);
    replacements.set(error, safe);
    refused.set(request, safe);
    return error;
  }

  async function replaceAll(
    { contextValue, response }: Request,
    errors: readonly GraphQLError[] = [],
  ): Promise<void> {
    for (const error of errors) {
      const safe = failures.toThrown(error, contextValue);
      replacements.set(error, safe);
      setHead(response.http, safe);
    }
  }

  const plugin = {
    async requestDidStart(operation: Request) {
      const { contextValue, request } = operation;
      watchOperation(contextValue, { operation, steps, masksLast: true, source: { request: request.http } });
      return {
        didEncounterErrors: (failed: Request) => replaceAll(failed, failed.errors),
        didEncounterSubsequentErrors: replaceAll,
      };
    },
    async unexpectedErrorProcessingRequest({
      requestContext,
      error,
    }: {
      requestContext: Request;
      error: Error;
    }) {
      const { request, contextValue } = requestContext;
      // Apollo would go on with an error of its own, which says nothing.
      if (request.http) throw refuse(error, request.http, contextValue);
    },
  };

  function format(formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
    // Apollo wraps the context function's error once more.
    const key = (
      replacements.has(error as object) ? error : (error as GraphQLError)?.originalError
    ) as object;
    const safe = replacements.get(key) ?? failures.toThrown(error);
    replacements.delete(key);
    return failures.resolutionOf(safe) ? safe.toJSON() : formatted;
  }

  return class extends Server {
    constructor(config: Config) {
      const { plugins = [], formatError = (formatted) => formatted, fieldResolver } = config;
      super({
        ...config,
        plugins: [plugin, ...plugins],
        formatError: (formatted, error) => formatError(format(formatted, error), error),
        fieldResolver: wrapDefault(fieldResolver),
      });
    }

    override async executeHTTPGraphQLRequest({
      httpGraphQLRequest: request,
      context,
    }: HttpCall): Promise<Head> {
      async function makeContext(): Promise<unknown> {
        try {
          return await context();
        } catch (thrown) {
          throw refuse(thrown, request, { request });
        }
      }
      const response = await super.executeHTTPGraphQLRequest({
        httpGraphQLRequest: request,
        context: makeContext,
      });
      setHead(response, refused.get(request));
      return response;
    }
  };
}
