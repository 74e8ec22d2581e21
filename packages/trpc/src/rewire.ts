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
 * The one place that touches tRPC's internals, since it has no public way to add to a built procedure.
 * It wraps steps and adds none: tRPC copies its options twice for each, which costs more than all that we do.
 */
export function rewire(procedure: unknown, { middleware, guard, unwrap }: Wiring): void {
  const steps = (procedure as { _def?: { middlewares?: Step[] } } | undefined)?._def?.middlewares;
  if (typeof procedure !== "function" || !steps) {
    throw new TypeError("errors.handle takes a built procedure: errors.handle(procedure.query(…))");
  }
  if (steps.some((step) => step.isHandled)) return;

  function wrap(index: number, count: number, around: (inner: Step, call: Call) => Promise<Outcome>): void {
    const inner = steps?.at(index + count - 1) as Step;
    steps?.splice(
      index,
      count,
      Object.assign((call: Call) => around(inner, call), { _type: inner._type, isHandled: true as const }),
    );
  }

  // Around the output parsers, or at -1 the resolver: `.output(resultSchema(…))` then sees the Result,
  // and the app's middleware, such as a transaction's, sees an Err as a failure.
  wrap(
    steps.findIndex((step) => step._type === "output"),
    1,
    (inner, call) =>
      inner(call).then((outcome) => {
        if (outcome.ok) unwrap(outcome, call);
        return outcome;
      }),
  );
  if (steps[0] === middleware) wrap(0, 2, guard);
}
