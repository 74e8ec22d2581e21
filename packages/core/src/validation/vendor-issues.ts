import type { SchemaIssue } from "../standard-schema.ts";
import type { Issue } from "./failed.ts";

/** Standard Schema's issue, with what each library adds to it. */
type VendorIssue = SchemaIssue & {
  readonly code?: unknown;
  /** valibot's code. */
  readonly type?: unknown;
  /** The input as zod 3 or valibot quotes it. */
  readonly received?: unknown;
  /** The input as arktype quotes it. */
  readonly actual?: unknown;
  /** A union's branches, in zod 3. */
  readonly unionErrors?: readonly { readonly issues: readonly VendorIssue[] }[];
  /** A union's branches: a list for each in zod 4, one list in arktype. */
  readonly errors?: readonly (VendorIssue | readonly VendorIssue[])[];
  /** A union's branches, in valibot. */
  readonly issues?: readonly VendorIssue[];
};

/** Keys and messages can come from the input, so their length is the sender's choice. */
const MAX_TEXT = 500;

/** Issues in one shape, with unions opened and without repeats. */
export function readIssues(found: readonly SchemaIssue[]): Issue[] {
  const issues = Array.from(found).flatMap((issue) => readIssue(issue, []));
  return [...new Map(issues.map((issue) => [JSON.stringify(issue), issue])).values()];
}

function readIssue(issue: VendorIssue, base: Issue["path"]): Issue[] {
  const keys = Array.from(issue.path ?? [], (step) => (typeof step === "object" ? step.key : step));
  const path = [
    ...base,
    ...keys.map((key) => (typeof key === "number" ? key : String(key).slice(0, MAX_TEXT))),
  ];

  // zod 3 and arktype give a branch's path from the root; zod 4 and valibot from the union.
  const branches =
    issue.unionErrors?.flatMap((error) => error.issues) ?? issue.errors?.flat() ?? issue.issues ?? [];
  const isFromRoot = issue.unionErrors !== undefined || "actual" in issue;
  const inner = branches.flatMap((branch) => readIssue(branch, isFromRoot ? base : path));
  // Branches that all fail at the union itself say less than its own message, unless that quotes theirs.
  if (inner.some((branch) => branch.path.length > path.length || "actual" in issue)) return inner;

  const code = issue.code ?? issue.type;
  return [
    { path, message: withoutInput(issue).slice(0, MAX_TEXT), ...(typeof code === "string" && { code }) },
  ];
}

/** The default messages of valibot, zod 3's enums and arktype 2 end by quoting the input. */
function withoutInput({ message, received, actual, code }: VendorIssue): string {
  const endings: string[] = [];
  if (code === "invalid_enum_value") endings.push(`, received '${received}'`);
  else if (typeof received === "string") endings.push(` but received ${received}`, `: Received ${received}`);
  else if (typeof actual === "string" && actual !== "missing") endings.push(` (was ${actual})`);
  return endings.reduce((text, ending) => text.replaceAll(ending, ""), String(message));
}
