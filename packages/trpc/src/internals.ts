// All that relies on tRPC's internals. tRPC has no public way to add to a built procedure, so `handle` edits the
// procedure's list of steps. `readSteps` checks the shape that this needs, when the router is built.
import { requireFunction, withoutStack } from "@mishap/core/adapter";
import { getTRPCErrorFromUnknown, type TRPCError } from "@trpc/server";

export type Call = {
  readonly ctx?: unknown;
  readonly path?: string | undefined;
  readonly type?: string | undefined;
  readonly signal?: AbortSignal | undefined;
};

/** What `next()` gives a middleware. The adapter adds `isOpened` once the data has been made public. */
export type Outcome = { readonly ok: boolean; data?: unknown; isOpened?: true; readonly error?: TRPCError };

/** One of a procedure's middlewares and parsers, or, last, its resolver. */
export type Step = (call: Call & { next(): Promise<Outcome> }) => Promise<Outcome>;

type ListedStep = Step & { _type?: string | undefined; isHandled?: true };
type Definition = { middlewares?: ListedStep[]; inputs?: unknown[]; output?: unknown; resolver?: unknown };

/** How each kind of step is wrapped. */
export type Wiring = {
  /** `schema` is the last that `.output()` was given, if any. */
  resolver(step: Step, schema: unknown): Step;
  output(step: Step, schema: unknown, isOutermost: boolean): Step;
  /** For each of the app's middlewares. */
  appMiddleware(step: Step): Step;
  /** The adapter's middleware. If it comes first it is taken out, to save a step. */
  readonly middleware: unknown;
  /** Makes the step that then comes first do the middleware's work too. */
  outermost(step: Step): Step;
};

function readSteps(procedure: unknown): { steps: ListedStep[]; schema: unknown } {
  const definition = (procedure as { _def?: Definition } | undefined)?._def;
  if (typeof procedure !== "function" || !definition)
    throw new TypeError("errors.handle takes a built procedure: errors.handle(procedure.query(…))");
  const { middlewares: steps, inputs, output, resolver } = definition;
  if ("resolver" in definition) requireFunction(resolver, "handle(procedure.query(…))");
  const isAsExpected =
    Array.isArray(steps) &&
    steps.every((step) => typeof step === "function") &&
    typeof resolver === "function" &&
    steps.length > 0 &&
    steps.at(-1)?._type === undefined &&
    steps.filter((step) => step._type === "input").length === inputs?.length &&
    steps.some((step) => step._type === "output") === (output !== undefined);
  if (isAsExpected) return { steps, schema: output };
  throw new TypeError(
    "errors.handle does not know how this version of tRPC builds a procedure: upgrade @mishap/trpc, or go back to the tRPC that you had",
  );
}

/** Wraps a procedure's steps. It adds none, since tRPC's own work for one step costs more than all of the adapter's. */
export function rewire(procedure: unknown, wiring: Wiring): void {
  const { steps, schema } = readSteps(procedure);
  if (steps.some((step) => step.isHandled)) return;

  function wrap(index: number, wrapper: (step: Step) => Step): void {
    const step = steps[index] as ListedStep;
    const wrapped = wrapper(step);
    if (wrapped !== step)
      steps[index] = Object.assign(wrapped, { _type: step._type, isHandled: true as const });
  }

  wrap(steps.length - 1, (step) => wiring.resolver(step, schema));
  const outermost = steps.findIndex((step) => step._type === "output");
  for (const [index, step] of steps.slice(0, -1).entries()) {
    if (step._type === "output") wrap(index, () => wiring.output(step, schema, index === outermost));
    else if (step._type === undefined && step !== wiring.middleware) wrap(index, wiring.appMiddleware);
  }
  if (steps[0] === wiring.middleware) {
    steps.shift();
    wrap(0, wiring.outermost);
  }
}

let copyPrototype: unknown;

/** Whether an error is the copy that tRPC makes of a thrown object's fields. Its class is not exported. */
export function isCopyOfThrown(cause: Error): boolean {
  copyPrototype ??= Object.getPrototypeOf(withoutStack(() => getTRPCErrorFromUnknown({})).cause);
  return Object.getPrototypeOf(cause) === copyPrototype;
}
