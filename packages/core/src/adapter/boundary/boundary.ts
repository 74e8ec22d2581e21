import type { Catalog } from "../../catalog/catalog.ts";
import { nameOf } from "../../catalog/masked-name.ts";
import type { Resolution } from "../../catalog/resolution.ts";
import { REQUEST_REJECTED, UNEXPECTED } from "../../errors/built-ins.ts";
import { isNativeError, isTaggedError } from "../../errors/guards.ts";
import type { TaggedError } from "../../errors/tagged.ts";
import { errorInside } from "../../result/failure.ts";
import { isResult } from "../../result/result.ts";
import { isVerbatim } from "../../result/verbatim.ts";
import { findSettled } from "../carrier/settled.ts";
import { failureOf } from "../carrier/stand-in.ts";
import { toRawBody } from "../http/raw-body.ts";
import { replaceErrs } from "../search/nested.ts";
import { mapPending, type Pending } from "../search/pending.ts";
import type { Boundary, BoundaryOptions } from "./boundary-types.ts";
import { findRejection, resolveFault } from "./fault.ts";
import type { Occasion } from "./occasion.ts";
import { type Report, sendReport } from "./report.ts";
import { methodOf, pathOf } from "./request.ts";

/** What is reported as the cause of a request that matched no route. */
export function noRoute(): TaggedError {
  return { name: REQUEST_REJECTED, message: "No such route" };
}

/** The part of a server adapter that is the same for every framework. */
export function createBoundary<A, Context = unknown>(
  catalog: Catalog<A>,
  options: BoundaryOptions<Context>,
): Boundary {
  const { transport, onError, intercept, rejections = [] } = options as BoundaryOptions<unknown>;
  if (!catalog?.rules) throw new TypeError("An adapter needs the result of defineCatalog");
  if (!Array.isArray(rejections) || rejections.some((recognise) => typeof recognise !== "function"))
    throw new TypeError("rejections is a list of functions, such as [fromStatus]");
  const reported = new WeakMap<object, Resolution>();

  function recall(standIn: unknown): Resolution | undefined {
    return reported.get(errorInside(standIn) as object) ?? findSettled(standIn);
  }

  function resolve(thrown: unknown, occasion: Occasion = {}): Resolution {
    return resolveFault(catalog, rejections, failureOf(thrown), occasion);
  }

  function report(resolution: Resolution, occasion: Occasion = {}): void {
    if (!onError && !resolution.errorId) return;
    const { request, method = methodOf(request), route, context } = occasion;
    const path = "path" in occasion ? occasion.path : pathOf(request);
    // Copies, so that a logger which writes to what it is given cannot change the response.
    const { error, headers } = resolution;
    const copy = { ...resolution, error: { ...error }, headers: { ...headers } };
    Object.assign(copy, { transport, method, path, name: nameOf(resolution) }, route && { route });
    sendReport(Object.defineProperty(copy as Report, "context", { value: context }), onError);
  }

  function reportOnce(thrown: unknown, occasion?: Occasion): Resolution {
    const known = recall(thrown) ?? recall(failureOf(thrown));
    if (known) return known;
    const resolution = resolve(thrown, occasion);
    report(resolution, occasion);
    return resolution;
  }

  function fail(thrown: unknown, occasion: Occasion = {}): Resolution {
    return intercept?.(thrown, occasion, reportOnce) ?? reportOnce(thrown, occasion);
  }

  function show(resolution: Resolution): TaggedError {
    reported.set(resolution.error, resolution);
    return resolution.error;
  }

  function isKnown(name: string): boolean {
    return catalog.rules.has(name) || name === UNEXPECTED || name === REQUEST_REJECTED;
  }

  const toResult: Boundary["toResult"] = (returned) => {
    if (isVerbatim(returned)) return { data: returned, error: null };
    if (isResult(returned)) return returned;
    const isFailure = isTaggedError(returned)
      ? isKnown(returned.name) || "cause" in returned
      : isNativeError(returned);
    return isFailure ? { data: null, error: returned as Error } : { data: returned, error: null };
  };

  function open(returned: unknown): unknown {
    const { data, error } = toResult(returned);
    if (error !== null) throw error;
    return data;
  }

  const toPublicData: Boundary["toPublicData"] = (data, occasion, options = {}) => {
    const { reach, onLateFailure } = options;
    const onValue = (value: unknown): unknown => toPublicData(value, occasion, options);
    const onPending =
      options.onPending ?? (onLateFailure && ((pending) => mapPending(pending, onValue, onLateFailure)));
    const later = onPending && ((pending: Pending) => onPending(pending, onValue));
    return replaceErrs(data, { replace: (error) => show(fail(error, occasion(error))), later, reach });
  };

  return {
    fail,
    resolve,
    report,
    recall,
    show,
    toResult,
    open,
    toPublicData,

    claims(thrown, context) {
      return Boolean(catalog["~claims"]?.(thrown) || findRejection(rejections, thrown, { context }));
    },

    remember(standIn, resolution) {
      reported.set(standIn, resolution);
    },

    forget(standIn) {
      reported.delete(standIn);
    },

    toContent(returned, occasion) {
      const data = open(returned);
      return toRawBody(data) ?? { json: toPublicData(data, occasion) };
    },

    answerNested(data, occasion, later) {
      return replaceErrs(data, { replace: (error) => show(fail(error, occasion(error))), later });
    },
  };
}
