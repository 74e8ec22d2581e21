import { REQUEST_REJECTED, UNEXPECTED } from "../catalog/built-ins.ts";
import type { Catalog, Resolution, ResolveOptions } from "../catalog/catalog.ts";
import { isNativeError, isTaggedError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { isResult, type Result } from "../result/result.ts";

/** One failure, as `onError` gets it. */
export type Report = Resolution & {
  /** The adapter: `express`, `hono`, `trpc` or `graphql`. */
  readonly transport: string;
  readonly method?: string | undefined;
  /** The URL's path without its query string, the procedure's path, or the field's. */
  readonly path?: string | undefined;
};

export type AdapterOptions = {
  /** Called once for each failure. Without it, each 5xx goes to `console.error`. */
  readonly onError?: ((report: Report) => unknown) | undefined;
};

/** What an adapter knows about a failure, besides the thrown value. */
export type Occasion = ResolveOptions & Pick<Report, "method" | "path">;

export type Boundary = {
  /** Resolves a failure and reports it. Call it once for each. Never throws. */
  fail(thrown: unknown, occasion?: Occasion): Resolution;
  /** What a handler returned, as a Result. An error that was returned bare is still a failure. */
  toResult(returned: unknown): Result<unknown, NonNullable<unknown>>;
};

/** What is reported as the cause of a request that matched no route. */
export function noRoute(): TaggedError {
  return { name: REQUEST_REJECTED, message: "No such route" };
}

function print(...values: unknown[]): void {
  try {
    console.error(...values);
  } catch {
    // Printing runs the value's own code, which can throw.
    console.error(values[0]);
  }
}

function printServerFault({ status, errorId, cause }: Report): void {
  if (errorId) print(`[mishap] ${status} errorId=${errorId}`, cause);
}

/** The part of a server adapter that is the same for every framework. */
export function createBoundary<A>(
  catalog: Catalog<A>,
  { transport, onError = printServerFault }: AdapterOptions & { readonly transport: string },
): Boundary {
  if (!catalog?.rules) throw new TypeError("An adapter needs the result of defineCatalog");

  function send(report: Report): void {
    const complain = (fault: unknown): void => {
      print("[mishap] onError failed", fault);
      printServerFault(report);
    };
    try {
      (onError(report) as Partial<PromiseLike<unknown>> | undefined)?.then?.(undefined, complain);
    } catch (fault) {
      complain(fault);
    }
  }

  function isKnown(name: string): boolean {
    return catalog.rules.has(name) || name === UNEXPECTED || name === REQUEST_REJECTED;
  }

  return {
    fail(thrown, occasion = {}) {
      const resolution: Resolution = catalog.resolve(thrown, occasion);
      const { method, path } = occasion;
      // Copies, so that a logger which writes to what it is given cannot change the answer.
      const { error, headers } = resolution;
      send({ ...resolution, error: { ...error }, headers: { ...headers }, transport, method, path });
      return resolution;
    },

    toResult(returned) {
      if (isResult(returned)) return returned;
      const isFailure = isTaggedError(returned)
        ? isKnown(returned.name) || "cause" in returned
        : isNativeError(returned);
      return isFailure ? { data: null, error: returned as Error } : { data: returned, error: null };
    },
  };
}
