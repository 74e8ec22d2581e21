import type { Catalog } from "../../catalog/catalog.ts";
import { nameOf } from "../../catalog/masked-name.ts";
import type { Resolution } from "../../catalog/resolution.ts";
import { REQUEST_REJECTED, UNEXPECTED } from "../../errors/built-ins.ts";
import { isNativeError, isTaggedError } from "../../errors/guards.ts";
import type { TaggedError } from "../../errors/tagged.ts";
import { isResult } from "../../result/result.ts";
import { isVerbatim } from "../../result/verbatim.ts";
import { findRecord, recordOf } from "../carrier/record.ts";
import { failureOf } from "../carrier/stand-in.ts";
import { toRawBody } from "../http/raw-body.ts";
import { isObject } from "../search/members.ts";
import { replaceErrs, type Search } from "../search/nested.ts";
import { mapPending, type Pending } from "../search/pending.ts";
import type { Boundary, BoundaryOptions } from "./boundary-types.ts";
import { findRejection, resolveFault } from "./fault.ts";
import { createReportLimit } from "./flood.ts";
import type { Occasion } from "./occasion.ts";
import { findReportedCarrier, recall } from "./recall.ts";
import { type Report, sendReport } from "./report.ts";
import { localeOf, methodOf, pathOf } from "./request.ts";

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
  const limitReports = createReportLimit();

  function recallThrown(thrown: unknown, { locale, request }: Occasion): Resolution | undefined {
    const carrier = findReportedCarrier(thrown);
    return carrier ? recall(catalog, carrier, locale === undefined ? localeOf(request) : locale) : undefined;
  }

  function resolve(thrown: unknown, occasion: Occasion = {}): Resolution {
    const known = occasion.mask ? undefined : recallThrown(thrown, occasion);
    if (!known) return resolveFault(catalog, rejections, failureOf(thrown), occasion);
    // So that `report` passes over it.
    remember(known, known);
    return known;
  }

  function report(resolution: Resolution, occasion: Occasion = {}): void {
    if ((!onError && !resolution.errorId) || findRecord(resolution)) return;
    const { request, method = methodOf(request), context } = occasion;
    const route = typeof occasion.route === "function" ? occasion.route() : occasion.route;
    const path = "path" in occasion ? occasion.path : pathOf(request);
    // Copies, so that a logger which writes to what it is given cannot change the response.
    const { error, headers } = resolution;
    const name = nameOf(resolution);
    const copy: Omit<Report, "route"> & { route?: string } = {
      ...resolution,
      error: { ...error },
      headers: { ...headers },
      transport,
      method,
      path,
      name,
    };
    if (route) copy.route = route;
    sendReport(Object.defineProperty(copy, "context", { value: context }), onError);
  }

  function reportOnce(thrown: unknown, occasion: Occasion = {}): Resolution {
    const known = recallThrown(thrown, occasion);
    if (known) return known;
    const resolution = resolveFault(catalog, rejections, failureOf(thrown), occasion);
    if (occasion.partOf) return limitReports(occasion.partOf, resolution, (one) => report(one, occasion));
    report(resolution, occasion);
    return resolution;
  }

  function fail(thrown: unknown, occasion: Occasion = {}): Resolution {
    return intercept?.(thrown, occasion, reportOnce) ?? reportOnce(thrown, occasion);
  }

  function remember(carrier: object, resolution: Resolution): void {
    const record = recordOf(carrier);
    record.resolution = resolution;
    record.catalog = catalog;
  }

  function show(resolution: Resolution): TaggedError {
    remember(resolution.error, resolution);
    return resolution.error;
  }

  /** Gives the public error for each `Err` that one search finds. Without a request, the search stands for the response. */
  function createReplacer(occasionOf: (error: TaggedError) => Occasion): Search["replace"] {
    return function replace(error) {
      const occasion = occasionOf(error);
      const partOf = occasion.partOf ?? (isObject(occasion.request) ? occasion.request : replace);
      return show(fail(error, { ...occasion, partOf }));
    };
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
    return replaceErrs(data, { replace: createReplacer(occasion), later, reach });
  };

  return {
    fail,
    resolve,
    report,
    remember,
    show,
    toResult,
    open,
    toPublicData,

    claims(thrown, context) {
      return Boolean(catalog["~claims"]?.(thrown) || findRejection(rejections, thrown, { context }));
    },

    recall: (carrier) => recall(catalog, carrier),

    forget(carrier) {
      recordOf(carrier).resolution = undefined;
    },

    toContent(returned, occasion) {
      const data = open(returned);
      return toRawBody(data) ?? { json: toPublicData(data, occasion) };
    },

    answerNested(data, occasion, later) {
      return replaceErrs(data, { replace: createReplacer(occasion), later });
    },
  };
}
