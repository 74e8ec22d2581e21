import { AsyncLocalStorage } from "node:async_hooks";
import { type Fields, STORAGE, shared } from "../scope.ts";

/**
 * Adds fields to every entry that is logged while `work` runs, and in all that it starts. Calls nest.
 *
 * @example
 * app.use((c, next) => withErrorContext({ requestId: crypto.randomUUID() }, next));
 */
export function withErrorContext<T>(fields: Fields, work: () => T): T {
  shared[STORAGE] ??= new AsyncLocalStorage<Fields>();
  return shared[STORAGE].run({ ...shared[STORAGE].getStore(), ...fields }, work);
}

/** A copy of the current fields, for a logger of your own: `pino({ mixin: getErrorContext })`. */
export function getErrorContext(): Record<string, unknown> {
  return { ...shared[STORAGE]?.getStore() };
}
