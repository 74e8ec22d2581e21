import type { Catalog } from "../catalog/catalog.ts";
import type { Rejection, Resolution, ResolveOptions } from "../catalog/resolution.ts";
import { isErrorStatus } from "../catalog/status.ts";
import { REQUEST_REJECTED, UNEXPECTED } from "../errors/built-ins.ts";
import { isNativeError, isTaggedError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { errorInside } from "../result/failure.ts";
import { isResult, type Result } from "../result/result.ts";
import { type Nesting, replaceErrs } from "./nested.ts";
import { print, type Report, sendReport } from "./report.ts";

/** The options of every server adapter. */
export type AdapterOptions<Context = unknown> = {
  /** Called once for each failure. Without it, each 5xx goes to `console.error`. */
  readonly onError?: ((report: Report<Context>) => unknown) | undefined;
  /**
   * The app's own ways to recognise a failure that carries its status, such as `fromStatus`. The first answer wins.
   * They come after the catalog's rules and converters, and before the adapter's own.
   */
  readonly rejections?: readonly ((thrown: unknown, context: Context) => Rejection | undefined)[] | undefined;
};

/** What an adapter knows about a failure, besides the thrown value. */
export type Occasion = ResolveOptions & Pick<Report, "method" | "path" | "context">;

export type Boundary = {
  /** Resolves a failure and reports it. Call it once for each. Never throws. */
  fail(thrown: unknown, occasion?: Occasion): Resolution;
  /** What a handler returned, as a Result. An error that was returned bare is still a failure. */
  toResult(returned: unknown): Result<unknown, NonNullable<unknown>>;
  /**
   * A success's data with the public error in each `Err` inside it, each reported once.
   * The data is not changed, and is given back as it is if it holds none.
   */
  answerNested(data: unknown, occasion: (error: TaggedError) => Occasion, later?: Nesting["later"]): unknown;
  /** A resolution's public error, to be given out as data. If it comes back here, it is not reported again. */
  show(resolution: Resolution): TaggedError;
};

/** What is reported as the cause of a request that matched no route. */
export function noRoute(): TaggedError {
  return { name: REQUEST_REJECTED, message: "No such route" };
}

/** The part of a server adapter that is the same for every framework. */
export function createBoundary<A, Context = unknown>(
  catalog: Catalog<A>,
  options: AdapterOptions<Context> & { readonly transport: string },
): Boundary {
  const { transport, onError, rejections = [] } = options as AdapterOptions & { transport: string };
  if (!catalog?.rules) throw new TypeError("An adapter needs the result of defineCatalog");
  if (!Array.isArray(rejections) || rejections.some((recognise) => typeof recognise !== "function"))
    throw new TypeError("rejections is a list of functions, such as [fromStatus]");
  /** The public errors that were put into data, which may pass this boundary again in a caller's answer. */
  const answered = new WeakMap<object, Resolution>();

  function findRejection(thrown: unknown, { rejection: own, context }: Occasion): Rejection | undefined {
    for (const recognise of rejections) {
      try {
        const found: Rejection | undefined = recognise(errorInside(thrown), context);
        if (!isErrorStatus(found?.status)) continue;
        // If they agree, the adapter knows better where its framework keeps a message and headers.
        const agreed = own?.status === found.status ? own : undefined;
        return {
          status: found.status,
          message: found.message ?? agreed?.message,
          headers: { ...agreed?.headers, ...found.headers },
        };
      } catch (fault) {
        print("One of the rejections failed", fault);
      }
    }
    return own;
  }

  function fail(thrown: unknown, occasion: Occasion = {}): Resolution {
    const known = answered.get(errorInside(thrown) as object);
    if (known) return known;
    const { method, path, locale, mask, context } = occasion;
    const resolution: Resolution = catalog.resolve(thrown, {
      locale,
      mask,
      rejection: findRejection(thrown, occasion),
    });
    if (!onError && !resolution.errorId) return resolution;
    // Copies, so that a logger which writes to what it is given cannot change the answer.
    const { error, headers } = resolution;
    const report = { ...resolution, error: { ...error }, headers: { ...headers }, transport, method, path };
    sendReport(Object.defineProperty(report, "context", { value: context }), onError);
    return resolution;
  }

  function show(resolution: Resolution): TaggedError {
    answered.set(resolution.error, resolution);
    return resolution.error;
  }

  function isKnown(name: string): boolean {
    return catalog.rules.has(name) || name === UNEXPECTED || name === REQUEST_REJECTED;
  }

  return {
    fail,
    show,

    toResult(returned) {
      if (isResult(returned)) return returned;
      const isFailure = isTaggedError(returned)
        ? isKnown(returned.name) || "cause" in returned
        : isNativeError(returned);
      return isFailure ? { data: null, error: returned as Error } : { data: returned, error: null };
    },

    answerNested(data, occasion, later) {
      return replaceErrs(data, { answer: (error) => show(fail(error, occasion(error))), later });
    },
  };
}
