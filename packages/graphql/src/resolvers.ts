// What happens around one resolver: its Result is unwrapped, and its failure becomes an Error that the executor leaves intact.
import { fromThrown, isResult } from "@mishap/core";
import {
  type Boundary,
  failureOf,
  holdsData,
  isExactErr,
  isStream,
  isVerbatim,
  mapStream,
} from "@mishap/core/adapter";
import type { Catalog, Resolution } from "@mishap/core/catalog";
import { type GraphQLOutputType, type GraphQLResolveInfo, responsePathAsArray } from "graphql";
import { toCarrier } from "./carrier.ts";
import type { Place } from "./copy-error.ts";
import type { Failures } from "./failures.ts";
import { noteRoute, occasionOf } from "./occasion.ts";
import { isGraphqlError } from "./rejections.ts";
import { routeOf } from "./routes.ts";
import { toTypeName } from "./type-name.ts";
import { hasField, isList, isRawErr, openValue, withoutNonNull } from "./values.ts";
import { isInsideVerbatim, keepVerbatim } from "./verbatim.ts";
import { type Step, type Steps, type Watch, watchOf } from "./watch.ts";

export type Resolvers = {
  /** For every resolver of a watched operation. */
  readonly steps: Watch["steps"];
  readonly handle: Steps;
  readonly asData: Steps;
};

/** A test may call a resolver with no `info`. */
function placeOf(info: GraphQLResolveInfo | undefined, indexes: readonly (string | number)[] = []): Place {
  if (!info?.path) return {};
  return {
    nodes: info.fieldNodes,
    path: [...responsePathAsArray(info.path), ...indexes],
    route: routeOf(info),
  };
}

/** Only a subscription or a list is iterated. Elsewhere an iterable, such as an SDK's page, is an object with fields. */
function takesStream(info: GraphQLResolveInfo | undefined): boolean {
  if (!info?.schema) return true;
  return info.parentType === info.schema.getSubscriptionType() || isList(info.returnType);
}

/** An error as an object of its own type, if it is a declared 4xx that the field's union lists. */
function toObject({ status, error }: Resolution, type: GraphQLOutputType | undefined): object | undefined {
  const __typename = toTypeName(error.name);
  const union = type && withoutNonNull(type);
  const isListed =
    !union || !("getTypes" in union) || union.getTypes().some(({ name }) => name === __typename);
  return status < 500 && error.name !== "Request.Rejected" && isListed ? { ...error, __typename } : undefined;
}

/** What becomes of a resolver's value, and of its failure. */
export function createResolvers(catalog: Catalog, boundary: Boundary, failures: Failures): Resolvers {
  /** Whether a failure is a 4xx. Any other is a crash, whose original an error tracker must see. */
  function isExpected(thrown: unknown, asData: boolean): boolean {
    const known = boundary.recall(thrown);
    if (known) return known.status < 500;
    if (asData) return catalog.resolve(thrown).status < 500;
    const rule = catalog.rules.get(fromThrown(thrown).name);
    return typeof rule === "object" && rule.status < 500;
  }

  /** The Error for a failure or, with `asData`, perhaps its object. */
  function fail(
    thrown: unknown,
    context: unknown,
    place: Place,
    asData?: { type?: GraphQLOutputType },
  ): unknown {
    // It was made on purpose, or by a wrapper further in.
    if (isGraphqlError(thrown) && (failureOf(thrown) !== thrown || !failures.isClaimed(thrown, context)))
      return thrown;
    const watch = watchOf(context);
    if (watch?.masksLast && watch.steps === steps && !isExpected(thrown, Boolean(asData))) {
      noteRoute(context, place);
      return toCarrier(thrown, place);
    }
    const resolution = failures.report(thrown, context, place);
    return (asData && toObject(resolution, asData.type)) ?? failures.toGraphqlError(resolution, place);
  }

  function onThrownFor(asData: boolean): Step {
    return (thrown, context, info) => {
      const failure = fail(thrown, context, placeOf(info), asData ? { type: info?.returnType } : undefined);
      if (failure instanceof Error) throw failure;
      return failure;
    };
  }

  function open(
    value: unknown,
    context: unknown,
    info: GraphQLResolveInfo,
    how?: "handle" | "asData",
  ): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (!info?.returnType) return boundary.toPublicData(value, () => occasionOf(context));
    const data = openValue(boundary, value, info.returnType, {
      context,
      isHandled: how !== undefined,
      placeAt: (indexes) => placeOf(info, indexes),
      failItem: (error, place, type) => fail(error, context, place, how === "asData" ? { type } : undefined),
    });
    return isVerbatim(data) ? keepVerbatim(data, info) : data;
  }

  function openEvent(event: unknown): unknown {
    // A stream may yield bare data, such as a row with the columns `data` and `error` among others.
    const isRow = isResult(event) && !holdsData(event) && !isExactErr(event);
    return isRow ? event : boundary.open(event);
  }

  function openEvents(
    events: AsyncIterable<unknown>,
    onEvent: (event: unknown) => unknown,
    context: unknown,
    info: GraphQLResolveInfo,
  ): unknown {
    return mapStream(events, onEvent, (thrown) => fail(thrown, context, placeOf(info)));
  }

  function stepsFor(how: "handle" | "asData"): Steps {
    return {
      onValue(returned, context, info) {
        const data = boundary.open(returned);
        return isStream(data) && takesStream(info) && !isVerbatim(data)
          ? openEvents(data, openEvent, context, info)
          : open(data, context, info, how);
      },
      onThrown: onThrownFor(how === "asData"),
    };
  }

  const onThrown = onThrownFor(false);
  const steps: Watch["steps"] = {
    resolve: {
      onValue(value, context, info, parent) {
        if (isInsideVerbatim(value, parent, info)) return keepVerbatim(value, info);
        if (isRawErr(value)) throw value;
        return open(value, context, info);
      },
      onThrown,
    },
    default: {
      onValue(value, context, info, parent) {
        if (typeof value !== "object") return value;
        if (isInsideVerbatim(value, parent, info)) return keepVerbatim(value, info);
        if (isRawErr(value) && !hasField(info.returnType, "error")) throw value;
        return open(value, context, info);
      },
      onThrown,
    },
    subscribe: {
      onValue(value, context, info) {
        if (isRawErr(value)) throw value;
        return isStream(value) ? openEvents(value, (event) => event, context, info) : value;
      },
      onThrown,
    },
  };

  return { steps, handle: stepsFor("handle"), asData: stepsFor("asData") };
}
