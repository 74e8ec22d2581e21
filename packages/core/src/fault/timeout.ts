import { read } from "../read.ts";

/** Whether an error, or a signal's reason, says that time ran out. */
export function isTimeout(reason: unknown): boolean {
  const name = read(reason, "name");
  return name === "TimeoutError" || name === "Flow.TimedOut";
}
