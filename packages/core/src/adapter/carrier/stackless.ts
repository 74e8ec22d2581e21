/**
 * Makes an `Error` without capturing a stack, which costs more than the rest of handling a failure.
 * It is for the error that a framework needs in place of a declared one, whose stack would show only the adapter.
 */
export function withoutStack<Made extends Error>(make: () => Made): Made {
  const limit = (Error as { stackTraceLimit?: number }).stackTraceLimit;
  // With a limit of 0, V8 still starts to walk the stack. Reflect.set does not throw where the built-ins are frozen.
  if (!limit || !Reflect.set(Error, "stackTraceLimit", undefined)) return make();
  try {
    const error = make();
    error.stack ??= `${error.name}: ${error.message}`;
    return error;
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}
