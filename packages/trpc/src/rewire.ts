import type { TRPCError } from "@trpc/server";

export type Call = { readonly ctx?: unknown; readonly path?: string | undefined };
export type Outcome = { readonly ok: boolean; data?: unknown; isOpened?: true; readonly error?: TRPCError };

/** One of a procedure's middlewares and parsers, or, last, its resolver. */
type Step = ((call: Call) => Promise<Outcome>) & { _type?: string | undefined; isHandled?: true };

type Wiring = {
  /** The adapter's middleware, which is `guard` as a step of its own. */
  readonly middleware: unknown;
  guard(rest: Step, call: Call): Promise<Outcome>;
  unwrap(outcome: Outcome, call: Call): void;
};

/**
 * Edits a procedure's internal list of steps, since tRPC has no public way to add to a built procedure.
 * It wraps steps and adds none: tRPC copies its options twice for each, which costs more than all that we do.
 */
export function rewire(procedure: unknown, { middleware, guard, unwrap }: Wiring): void {
  const steps = (procedure as { _def?: { middlewares?: Step[] } } | undefined)?._def?.middlewares;
  if (typeof procedure !== "function" || !steps) {
    throw new TypeError("errors.handle takes a built procedure: errors.handle(procedure.query(…))");
  }
  if (steps.some((step) => step.isHandled)) return;

  // Around the output parsers, or else the resolver: `.output(resultSchema(…))` then sees the Result,
  // and the app's middleware, such as a transaction's, sees an Err as a failure.
  const producer = steps.find((step) => step._type === "output") ?? (steps.at(-1) as Step);
  steps[steps.indexOf(producer)] = inPlaceOf(producer, (call) =>
    producer(call).then((outcome) => {
      if (outcome.ok) unwrap(outcome, call);
      return outcome;
    }),
  );

  const [first, second] = steps;
  if (first === middleware && second)
    steps.splice(
      0,
      2,
      inPlaceOf(second, (call) => guard(second, call)),
    );
}

/** A step that tRPC takes for the same kind as the one that it replaces. */
function inPlaceOf({ _type }: Step, run: (call: Call) => Promise<Outcome>): Step {
  return Object.assign(run, { _type, isHandled: true as const });
}
