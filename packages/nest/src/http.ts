// A failure of an HTTP request goes to the app's filter if one catches it, and is sent as a problem if none does.
import { type Boundary, noRoute } from "@mishap/core/adapter";
import { type ArgumentsHost, BadRequestException, type HttpServer } from "@nestjs/common";
import { isObservable } from "rxjs";
import { isHttpException, isResponse } from "./exceptions.ts";
import type { Failure, Failures, Origin } from "./failures.ts";
import { watchFilter } from "./filtered-response.ts";
import { selectFilter, toGiven } from "./filters.ts";
import { type Filter, sendAsNest, setFallback } from "./internals.ts";
import { type Format, type Response, sendFailure } from "./platform.ts";

export type Http = {
  filter(thrown: unknown, host: ArgumentsHost, filters: readonly Filter[]): void;
  /** Starts to note what reaches the server's two last handlers. `onRouted` is called once the routes are built. */
  attach(server: HttpServer, onRouted: () => void): void;
};

type Handler = (...args: unknown[]) => unknown;

export function createHttp(boundary: Boundary, failures: Failures, format: Format): Http {
  /** By request. Nest replaces these with an `HttpException`, which may quote the request. */
  const origins = new WeakMap<object, Origin>();
  let server: HttpServer;

  function send(failure: Failure, host: ArgumentsHost): void {
    const resolution = failure.report();
    if (failure.kept) sendAsNest(failure.kept, host, server);
    else sendFailure(host.getArgByIndex(1), resolution, format);
  }

  function runFilter(filter: Filter, exception: unknown, failure: Failure, host: ArgumentsHost): void {
    const given = toGiven(filter, exception, boundary);
    const stopWatching = watchFilter(host.getArgByIndex<Response>(1), failure, () => send(failure, host));
    function fallBack(thrown: unknown): void {
      stopWatching();
      if (isResponse(thrown)) sendAsNest(thrown, host, server);
      else send(thrown === given ? failure : failures.read(thrown, host), host);
    }
    function finish(returned: unknown): void {
      // A filter that was written for GraphQL or for messages returns its error, and sends nothing.
      const isLeft = returned instanceof Error || isObservable(returned);
      if (isLeft && !server.isHeadersSent(host.getArgByIndex(1))) fallBack(given);
    }
    function crash(thrown: unknown): void {
      failure.report();
      fallBack(thrown);
    }
    setFallback(host, fallBack);
    try {
      const returned = filter.func(given, host);
      if (returned instanceof Promise) returned.then(finish, crash);
      else finish(returned);
    } catch (thrown) {
      crash(thrown);
    }
  }

  return {
    filter(thrown, host, filters) {
      const origin = origins.get(host.getArgByIndex(0));
      origins.delete(host.getArgByIndex(0));
      const isUnparsed = isHttpException(thrown) && origin?.thrown instanceof SyntaxError;
      // The parser's message quotes the body.
      const exception = isUnparsed ? new BadRequestException() : failures.conceal(thrown, host);
      const failure = failures.read(exception, host, origin);
      const filter = selectFilter(filters, exception);
      if (filter) runFilter(filter, exception, failure, host);
      else send(failure, host);
    },

    attach(given, onRouted) {
      server = given;
      const setErrorHandler = server.setErrorHandler?.bind(server);
      const setNotFoundHandler = server.setNotFoundHandler?.bind(server);
      server.setErrorHandler = (handler: Handler, ...rest: []) =>
        // Express knows an error handler by its four parameters.
        setErrorHandler?.(
          (thrown: unknown, request: object, response: unknown, next: unknown) => {
            origins.set(request, { thrown });
            return handler(thrown, request, response, next);
          },
          ...rest,
        );
      server.setNotFoundHandler = (handler: Handler, ...rest: []) => {
        onRouted();
        return setNotFoundHandler?.(
          (request: object, response: unknown, next: unknown) => {
            origins.set(request, { thrown: noRoute(), rejection: { status: 404 } });
            return handler(request, response, next);
          },
          ...rest,
        );
      };
    },
  };
}
