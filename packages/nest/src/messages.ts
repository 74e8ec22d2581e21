// A failure outside an HTTP route: in a gateway, a microservice, a resolver, or another library's handler.
import type { Boundary } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { ArgumentsHost } from "@nestjs/common";
import { throwError } from "rxjs";
import type { Failure, Failures } from "./failures.ts";
import { exceptionFor, isCatchAll, selectFilter } from "./filters.ts";
import type { Filter } from "./internals.ts";

type Client = {
  emit(event: string, payload: unknown): unknown;
  send?(text: string): unknown;
  readyState?: unknown;
};
type Sender = (failure: Failure, exception: unknown, host: ArgumentsHost) => unknown;

/** Nest's own payload, with the public error beside it. */
function toPayload({ error }: Resolution): object {
  return { status: "error", message: error.message, error };
}

const SENDERS: Record<string, Sender> = {
  rpc({ report }) {
    const payload = toPayload(report());
    return throwError(() => payload);
  },

  ws({ report }, _exception, host) {
    const data = toPayload(report());
    const client = host.switchToWs().getClient<Client | undefined>();
    // On a socket of the `ws` package, `emit` calls only the server's own listeners.
    if (typeof client?.readyState === "number") client.send?.(JSON.stringify({ event: "exception", data }));
    else client?.emit("exception", data);
  },
};

const rethrow: Sender = ({ report }, exception) => {
  report();
  throw exception;
};

export function createMessageFilter(
  boundary: Boundary,
  failures: Failures,
): (thrown: unknown, host: ArgumentsHost, filters: readonly Filter[]) => unknown {
  return (thrown, host, filters) => {
    const exception = failures.conceal(thrown, host);
    const filter = selectFilter(filters, exception);
    const given = filter && exceptionFor(filter, exception, boundary);

    // The GraphQL driver reports and converts what comes out, as it does for the resolvers that have no filters.
    if (host.getType<string>() === "graphql") {
      try {
        return filter?.func(given, host) ?? Promise.reject(exception);
      } catch (again) {
        throw again === given ? exception : again;
      }
    }

    const send = SENDERS[host.getType()] ?? rethrow;
    const failure = failures.resolve(exception, host);
    if (!filter) return send(failure, exception, host);
    // A filter for one class handles that failure, which is then reported only if the filter passes it on.
    if (isCatchAll(filter)) failure.report();
    try {
      const returned = filter.func(given, host);
      // A gateway's filter emits by itself. Any other that gives nothing has left the failure to Nest.
      return returned === undefined && send !== SENDERS.ws ? send(failure, exception, host) : returned;
    } catch (again) {
      const isSame = again === given || again === exception;
      return isSame ? send(failure, exception, host) : send(failures.resolve(again, host), again, host);
    }
  };
}
