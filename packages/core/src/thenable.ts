/** Whether `await` would wait for a value. The test needs a function, which JSON cannot hold. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}
