// A failure of an HTTP request goes to the app's filter if one catches it, and is sent as a problem if none does.
import type { Boundary } from "@mishap/core/adapter";
import { type ArgumentsHost, BadRequestException } from "@nestjs/common";
import type { HttpAdapterHost } from "@nestjs/core";
import { isObservable } from "rxjs";
import { isHttpException } from "./exceptions.ts";
import type { Failure, Failures } from "./failures.ts";
import { watchFilter } from "./filtered-response.ts";
import { exceptionFor, selectFilter } from "./filters.ts";
import { type Filter, sendAsNest, setFallback } from "./internals.ts";
import type { Response } from "./platform.ts";
import { isSignal, type Recognised } from "./rejections.ts";
import { findLateHandler, type SendProblem } from "./send.ts";

export type Http = {
  filter(thrown: unknown, host: ArgumentsHost, filters: readonly Filter[]): void;
  /** Notes why a request failed, before Nest replaces that with an `HttpException`, which may quote the request. */
  noteOriginal(request: object, original: Recognised): void;
};

export function createHttp(
  boundary: Boundary,
  failures: Failures,
  sendProblem: SendProblem,
  adapterHost: HttpAdapterHost,
): Http {
  const originals = new WeakMap<object, Recognised>();

  function send(failure: Failure, host: ArgumentsHost): void {
    const resolution = failure.report();
    if (failure.kept) sendAsNest(failure.kept, host, adapterHost.httpAdapter);
    else sendProblem(resolution, host, failure.changes);
  }

  function runFilter(filter: Filter, exception: unknown, failure: Failure, host: ArgumentsHost): void {
    const given = exceptionFor(filter, exception, boundary);
    const response = host.getArgByIndex<Response>(1);
    const stopWatching = watchFilter(response, failure, () => send(failure, host));
    function fallBack(thrown: unknown): void {
      stopWatching();
      if (isSignal(thrown)) sendAsNest(thrown, host, adapterHost.httpAdapter);
      else send(thrown === given ? failure : failures.resolve(thrown, host), host);
    }
    function finish(returned: unknown): void {
      // A filter that was written for GraphQL or for messages returns its error, and sends nothing.
      const isUnsent = returned instanceof Error || isObservable(returned);
      if (isUnsent && !adapterHost.httpAdapter.isHeadersSent(response)) fallBack(given);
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
      const request = host.getArgByIndex(0);
      const original = originals.get(request);
      originals.delete(request);
      const failAgain = original && findLateHandler(host.getArgByIndex(1));
      if (failAgain) return failAgain(original.thrown);
      const isUnparsed = isHttpException(thrown) && original?.thrown instanceof SyntaxError;
      // The parser's message quotes the body.
      const exception = isUnparsed ? new BadRequestException() : failures.conceal(thrown, host);
      const failure = failures.resolve(exception, host, original);
      const filter = selectFilter(filters, exception);
      if (filter) runFilter(filter, exception, failure, host);
      else send(failure, host);
    },

    noteOriginal: (request, original) => void originals.set(request, original),
  };
}
