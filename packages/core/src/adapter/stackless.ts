/**
 * Makes an `Error` without capturing a stack, which costs more than all the rest of a failure.
 * It is for the error that a framework needs in place of a declared one, whose stack would show only the adapter.
 */
export function withoutStack<Made>(make: () => Made): Made {
  const limit = (Error as { stackTraceLimit?: number }).stackTraceLimit;
  // Reflect.set does not throw where the built-ins are frozen.
  if (!limit || !Reflect.set(Error, "stackTraceLimit", 0)) return make();
  try {
    return make();
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}
