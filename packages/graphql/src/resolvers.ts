// What happens around one resolver: its Result is opened, and its failure becomes an Error that the executor keeps whole.
import { fromThrown } from "@mishap/core";
import { type Boundary, failureOf, isStream, mapStream } from "@mishap/core/adapter";
import type { Catalog, Resolution } from "@mishap/core/catalog";
import { type GraphQLOutputType, type GraphQLResolveInfo, responsePathAsArray } from "graphql";
import type { Place } from "./copy-error.ts";
import { type Failures, occasionOf } from "./failures.ts";
import { isGraphqlError, pack } from "./rejections.ts";
import { toTypeName } from "./type-name.ts";
import { hasField, isRawErr, openValue, withoutNonNull } from "./values.ts";
import { type Step, type Steps, type Watch, watchOf } from "./watch.ts";

export type Resolvers = {
  /** For every resolver of a watched operation. */
  readonly steps: Watch["steps"];
  readonly handle: Steps;
  readonly asData: Steps;
};

/** A test may call a resolver with no `info`. */
function placeOf(info: GraphQLResolveInfo | undefined): Place {
  return info?.path ? { nodes: info.fieldNodes, path: responsePathAsArray(info.path) } : {};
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
  /** Anything else is a crash to an error tracker, which must see the original. */
  function isExpected(thrown: unknown, asData: boolean): boolean {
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
    if (watch?.masksLast && watch.steps === steps && !isExpected(thrown, Boolean(asData)))
      return pack(thrown, place);
    const resolution = failures.report(thrown, context, place.path);
    return (asData && toObject(resolution, asData.type)) ?? failures.toError(resolution, place);
  }

  function throwing(asData: boolean): Step {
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
    if (!info?.returnType) return boundary.toPublicData(value, () => occasionOf(context, undefined));
    return openValue(boundary, value, info.returnType, {
      context,
      isHandled: how !== undefined,
      path: () => responsePathAsArray(info.path),
      failItem: (error, path, type) =>
        fail(error, context, { nodes: info.fieldNodes, path }, how === "asData" ? { type } : undefined),
    });
  }

  function openEvents(
    events: AsyncIterable<unknown>,
    onEvent: (event: unknown) => unknown,
    context: unknown,
    info: GraphQLResolveInfo,
  ): unknown {
    return mapStream(events, onEvent, (thrown) => fail(thrown, context, placeOf(info)));
  }

  function handling(how: "handle" | "asData"): Steps {
    return {
      onValue(returned, context, info) {
        const data = boundary.open(returned);
        return isStream(data)
          ? openEvents(data, boundary.open, context, info)
          : open(data, context, info, how);
      },
      onThrown: throwing(how === "asData"),
    };
  }

  const onThrown = throwing(false);
  const steps: Watch["steps"] = {
    resolve: {
      onValue(value, context, info) {
        if (isRawErr(value)) throw value;
        return open(value, context, info);
      },
      onThrown,
    },
    default: {
      onValue(value, context, info) {
        if (typeof value !== "object") return value;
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

  return { steps, handle: handling("handle"), asData: handling("asData") };
}
