import { Err, isResult, Ok } from "@mishap/core";
import { fromClientError } from "@mishap/core/client";
import type { FetchInfiniteQueryOptions, QueryClient, QueryKey } from "@tanstack/query-core";
import { findSignal, passSignal } from "../signals.ts";
import { fetchDespiteUnmount } from "./cancel.ts";
import { withTryAgain } from "./try-again.ts";
import type { QueryFactories } from "./types.ts";

type Work = (...args: unknown[]) => unknown;
type Setting<T> = T | ((...args: unknown[]) => T) | undefined;
type Settings = { throwOnError?: Setting<boolean>; retryDelay?: Setting<number> };
type Query = { queryKey: QueryKey; queryFn: Work | symbol };

/** TanStack Query learns of a failure by a throw. What is thrown is the tagged error itself, or a router's signal. */
async function open(work: Work, args: unknown[]): Promise<unknown> {
  try {
    const result = await work(...args);
    if (!isResult(result))
      throw new TypeError("queryFn and mutationFn must return a Result: wrap the data in Ok()");
    if (result.error !== null) throw result;
    return result.data;
  } catch (thrown) {
    throw findSignal(thrown) ?? fromClientError(thrown);
  }
}

function toResult(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(Ok, (thrown) => {
    passSignal(thrown);
    return Err(fromClientError(thrown));
  });
}

const apply = <T>(setting: Setting<T>, args: unknown[]): T | undefined =>
  typeof setting === "function" ? (setting as (...args: unknown[]) => T)(...args) : setting;

/** Makes a hook throw a router's signal in its render, without waiting between retries. Other errors keep the app's settings. */
function passingSignals(settings: () => object): object {
  return {
    throwOnError: (...args: unknown[]) =>
      Boolean(findSignal(args[0]) ?? apply((settings() as Settings).throwOnError, args)),
    retryDelay: (count: number, error: unknown) =>
      // Without a setting of the app's, this is TanStack Query's default delay.
      findSignal(error)
        ? 0
        : (apply((settings() as Settings).retryDelay, [count, error]) ?? Math.min(1000 * 2 ** count, 30_000)),
  };
}

/**
 * Makes TanStack Query's options from functions that return Results. It imports no React.
 *
 * @example
 * ```ts
 * import { createQueryFactories } from "@mishap/react/query";
 * import { QueryClient } from "@tanstack/react-query";
 *
 * export const queryClient = new QueryClient();
 * export const { defineQuery, defineInfiniteQuery, defineMutation } = createQueryFactories(queryClient);
 * ```
 */
export function createQueryFactories(client: QueryClient): QueryFactories {
  function toOptions(given: Query): FetchInfiniteQueryOptions {
    const { queryFn } = given;
    return {
      ...given,
      ...passingSignals(() => client.defaultQueryOptions(given as never)),
      // Anything else is `skipToken`.
      queryFn:
        typeof queryFn === "function"
          ? withTryAgain(client, async (...args) => (await open(queryFn, args)) ?? null)
          : queryFn,
    } as FetchInfiniteQueryOptions;
  }

  function load(given: Query, fetch: () => Promise<unknown>): Promise<unknown> {
    return toResult(fetchDespiteUnmount(client, given, fetch));
  }

  return {
    defineQuery(given: Query) {
      const options = toOptions(given) as never;
      return {
        options,
        fetch: () => load(given, () => client.fetchQuery(options)),
        ensure: () => load(given, () => client.ensureQueryData(options)),
      };
    },

    defineInfiniteQuery(given: Query) {
      const options = toOptions(given);
      return {
        options,
        fetch: () => load(given, () => client.fetchInfiniteQuery(options)),
        ensure: () => load(given, () => client.ensureInfiniteQueryData(options)),
      };
    },

    defineMutation(given: { mutationFn: Work }) {
      const options = {
        ...given,
        ...passingSignals(() => client.defaultMutationOptions(given as never)),
        mutationFn: (...args: unknown[]) => open(given.mutationFn, args),
      };
      return {
        options,
        execute: (input: unknown) =>
          toResult(client.getMutationCache().build(client, options).execute(input)),
      };
    },
    // The implementation is the same for every type, and `QueryFactories` says what they are.
  } as unknown as QueryFactories;
}
