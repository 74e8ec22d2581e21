import { AsyncLocalStorage } from "node:async_hooks";
import { type Fields, STORAGE, shared } from "../scope.ts";

/**
 * Adds fields to every entry that is logged while `work` runs, and in all that it starts. Calls nest.
 *
 * @example
 * ```ts
 * import { withErrorContext } from "@mishap/logging/context";
 * import { Hono } from "hono";
 *
 * new Hono().use((_c, next) => withErrorContext({ requestId: crypto.randomUUID() }, next));
 * ```
 */
export function withErrorContext<T>(fields: Fields, work: () => T): T {
  shared[STORAGE] ??= new AsyncLocalStorage<Fields>();
  return shared[STORAGE].run({ ...shared[STORAGE].getStore(), ...fields }, work);
}

/**
 * A copy of the current fields, for a logger of your own.
 *
 * @example
 * ```ts
 * import { getErrorContext } from "@mishap/logging/context";
 * import { pino } from "pino";
 *
 * pino({ mixin: getErrorContext });
 * ```
 */
export function getErrorContext(): Record<string, unknown> {
  return { ...shared[STORAGE]?.getStore() };
}
