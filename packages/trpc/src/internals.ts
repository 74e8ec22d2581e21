// All that relies on tRPC's internals. tRPC has no public way to add to a built procedure, so `handle` edits the
// procedure's list of steps. `readSteps` checks the shape that this needs, when the router is built.
import type { TRPCError } from "@trpc/server";

export type Call = {
  readonly ctx?: unknown;
  readonly path?: string | undefined;
  readonly type?: string | undefined;
  readonly signal?: AbortSignal | undefined;
};

/** What `next()` gives a middleware. `isOpened` is ours. */
export type Outcome = { readonly ok: boolean; data?: unknown; isOpened?: true; readonly error?: TRPCError };

/** One of a procedure's middlewares and parsers, or, last, its resolver. */
export type Step = (call: Call & { next(): Promise<Outcome> }) => Promise<Outcome>;

type Marked = Step & { _type?: string | undefined; isHandled?: true };
type Definition = { middlewares?: Marked[]; inputs?: unknown[]; output?: unknown; resolver?: unknown };

export type Wiring = {
  /** `schema` is the last that `.output()` was given, if any. */
  resolver(step: Step, schema: unknown): Step;
  output(step: Step, schema: unknown, isOutermost: boolean): Step;
  /** The adapter's middleware, and the same work around any step. */
  readonly middleware: unknown;
  around(step: Step): Step;
};

function readSteps(procedure: unknown): { steps: Marked[]; schema: unknown } {
  const definition = (procedure as { _def?: Definition } | undefined)?._def;
  if (typeof procedure !== "function" || !definition)
    throw new TypeError("errors.handle takes a built procedure: errors.handle(procedure.query(…))");
  const { middlewares: steps, inputs, output, resolver } = definition;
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

/** Wraps steps and adds none: tRPC copies its options twice for each, which costs more than all that we do. */
export function rewire(procedure: unknown, wiring: Wiring): void {
  const { steps, schema } = readSteps(procedure);
  if (steps.some((step) => step.isHandled)) return;

  function wrap(index: number, wrapper: (step: Step) => Step): void {
    const step = steps[index] as Marked;
    const wrapped = wrapper(step);
    if (wrapped !== step)
      steps[index] = Object.assign(wrapped, { _type: step._type, isHandled: true as const });
  }

  wrap(steps.length - 1, (step) => wiring.resolver(step, schema));
  const outermost = steps.findIndex((step) => step._type === "output");
  for (const [index, { _type }] of steps.entries())
    if (_type === "output") wrap(index, (step) => wiring.output(step, schema, index === outermost));
  if (steps[0] === wiring.middleware) {
    steps.shift();
    wrap(0, wiring.around);
  }
}
