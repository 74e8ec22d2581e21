// What `$.onErr` does: keep the clean-ups of one `gen`, and run them if it fails.
import { toError } from "../result/bridge.ts";
import type { Err } from "../result/result.ts";
import { isThenable } from "../thenable.ts";
import { settle } from "./awaitable.ts";
import { isErrNotRow } from "./rows.ts";

export type CleanUp = () => unknown;

/** One failure: a value that was thrown, or an `Err`. */
export type Failure = { readonly thrown: unknown } | { readonly err: Err<unknown> };

const NOT_AWAITED =
  "A clean-up gave a promise, which a synchronous gen cannot wait for: write async function*";

/** Takes each clean-up off the stack and runs it, adds its failure to `failures`, and then calls `finish`. */
export function unwind(
  stack: CleanUp[],
  isAsync: boolean,
  failures: Failure[],
  finish: () => unknown,
): unknown {
  const onThrow = (thrown: unknown): unknown => failures.push({ thrown });
  const onValue = (value: unknown): unknown => isErrNotRow(value) && failures.push({ err: value });

  async function unwindAsync(): Promise<unknown> {
    for (let next = stack.pop(); next; next = stack.pop()) await settle(next, onValue, onThrow);
    return finish();
  }

  function runSync(cleanUp: CleanUp): unknown {
    const value = cleanUp();
    if (!isThenable(value)) return value;
    runLate(() => value);
    throw new TypeError(NOT_AWAITED);
  }

  if (isAsync) return unwindAsync();
  while (stack.length > 0) settle(() => runSync(stack.pop() as CleanUp), onValue, onThrow);
  return finish();
}

/** Runs a clean-up after its `gen` has ended. No caller is left to take a failure, so it is printed. */
export function runLate(cleanUp: CleanUp): void {
  // The stack alone, since libraries keep tokens and query values in an error's fields.
  const print = (failure: unknown): void =>
    console.error("[mishap] A clean-up failed after its gen had ended", toError(failure).stack);
  settle(cleanUp, (value) => isErrNotRow(value) && print(value.error), print);
}

/** Passes one failure on as it came. Several are thrown together, in the order in which they happened. */
export function passOn(failures: Failure[]): Err<unknown> {
  const [first] = failures as [Failure];
  if (failures.length > 1) {
    const errors = failures.map((failure) => ("err" in failure ? toError(failure.err) : failure.thrown));
    throw new AggregateError(errors, "The clean-up after a failure failed");
  }
  if ("err" in first) return first.err;
  throw first.thrown;
}
