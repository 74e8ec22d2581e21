import { unstable_cache } from "next/cache";
import { plainUnwrap, toOutcome, unwrap } from "#app";
import { read } from "./backend.js";

export const find = async (key) => toOutcome(await read(key), key);

async function findCached(key) {
  "use cache";
  return unwrap(find(key));
}

async function findCachedPlainly(key) {
  "use cache";
  return plainUnwrap(await find(key));
}

/** The ways to keep a value between requests. Each gives the bare data, and throws a failure. */
export const caches = {
  "unstable-cache": unstable_cache((key) => unwrap(find(key)), ["item"]),
  "use-cache": findCached,
  "use-cache-plain": findCachedPlainly,
};
