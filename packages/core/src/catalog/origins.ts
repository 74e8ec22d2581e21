// Only a catalog knows which errors are the server's fault, so it tells their factories to record a stack.
import { canTakeOrigin } from "../errors/origin.ts";
import { type ErrorSet, RECORDS_ORIGIN } from "../sets/define.ts";
import type { RuleTable } from "./rules.ts";

/** Nothing turns recording off again, so where two catalogs differ about an error, it is recorded. */
export function enableOrigins(sets: readonly ErrorSet[], rules: RuleTable, origins: unknown): void {
  if (origins === "none") return;
  if (origins !== undefined && origins !== "all")
    throw new TypeError('defineCatalog: origins must be "all", "none" or undefined');
  for (const factory of sets.flatMap((set) => Object.values(set))) {
    const rule = rules.get(factory.errorName);
    const isClientFault = typeof rule === "object" && rule.status < 500;
    // An assignment would throw for a frozen factory.
    if (origins === "all" || !isClientFault) Reflect.set(factory, RECORDS_ORIGIN, canTakeOrigin);
  }
}
