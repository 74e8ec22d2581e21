import type { Issue } from "../errors/built-ins.ts";
import { flattenUnions, type Validated } from "./unions.ts";
import { readTree, type ValidatorIssue } from "./validators.ts";

/** Keys and messages can come from the input, so their length is the sender's choice. */
const MAX_TEXT = 500;

/** Issues in one shape, with each union replaced by the branch that was meant, without the input's values and without repeats. */
export function readIssues(found: readonly ValidatorIssue[], validated?: Validated): Issue[] {
  const issues = flattenUnions(readTree(found, []), validated).map(({ path, message, code }) => ({
    path: path.map((key) => (typeof key === "number" ? key : String(key).slice(0, MAX_TEXT))),
    // class-validator's `dismissDefaultMessages` leaves them empty.
    message: message.slice(0, MAX_TEXT) || "Invalid value",
    ...(code !== undefined && { code }),
  }));
  return [...new Map(issues.map((issue) => [JSON.stringify(issue), issue])).values()];
}
