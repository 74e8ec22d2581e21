import type { Issue } from "../errors/built-ins.ts";
import { openUnions, type Subject } from "./unions.ts";
import { readDrafts, type ValidatorIssue } from "./validators.ts";

/** Keys and messages can come from the input, so their length is the sender's choice. */
const MAX_TEXT = 500;

/** Issues in one shape, with unions opened, without the input's values and without repeats. */
export function readIssues(found: readonly ValidatorIssue[], subject?: Subject): Issue[] {
  const issues = openUnions(readDrafts(found, []), subject).map(({ path, message, code }) => ({
    path: path.map((key) => (typeof key === "number" ? key : String(key).slice(0, MAX_TEXT))),
    // class-validator's `dismissDefaultMessages` leaves them empty.
    message: message.slice(0, MAX_TEXT) || "Invalid value",
    ...(code !== undefined && { code }),
  }));
  return [...new Map(issues.map((issue) => [JSON.stringify(issue), issue])).values()];
}
