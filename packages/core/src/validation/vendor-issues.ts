import type { Issue } from "../errors/built-ins.ts";
import type { SchemaIssue } from "../standard-schema.ts";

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
  const isArktype = "actual" in issue;
  const from = issue.unionErrors || isArktype ? base : path;
  const branches = (
    issue.unionErrors?.map((error) => error.issues) ??
    issue.errors ??
    issue.issues ??
    []
  ).map((branch) => [branch].flat().flatMap((inner) => readIssue(inner, from)));
  const meant = findMeantBranch(branches, path.length);
  if (meant) return meant;
  // arktype's message for a union quotes those of its branches, with the input.
  if (isArktype && branches.length > 0) return branches.flat();

  const code = issue.code ?? issue.type;
  return [
    { path, message: withoutInput(issue).slice(0, MAX_TEXT), ...(typeof code === "string" && { code }) },
  ];
}

/** The codes for a fixed value that is not the one given, such as another branch's `kind`. */
const WRONG_LITERAL = /^(invalid_value|invalid_literal|literal|unit)$/;

/** The branch of a union that the input came nearest to: it fails deepest, and then least. A tie gives none. */
function findMeantBranch(branches: Issue[][], depth: number): Issue[] | undefined {
  const namesAnother = ({ path, code = "" }: Issue): boolean =>
    path.length === depth + 1 && WRONG_LITERAL.test(code);
  const [best, next] = branches
    .map((issues) => ({ issues, reach: issues.reduce((most, { path }) => Math.max(most, path.length), 0) }))
    .filter(({ reach }) => reach > depth)
    // The only branch of the right type is the one that was meant, whatever is wrong inside it.
    .filter(({ issues }, _, all) => all.length === 1 || !issues.some(namesAnother))
    .sort((a, b) => b.reach - a.reach || a.issues.length - b.issues.length);
  return best?.reach === next?.reach && best?.issues.length === next?.issues.length
    ? undefined
    : best?.issues;
}

/** The default messages of valibot, zod 3's enums and arktype 2 end by quoting the input. */
function withoutInput({ message, received, actual, code }: VendorIssue): string {
  const endings: string[] = [];
  if (code === "invalid_enum_value") endings.push(`, received '${received}'`);
  else if (typeof received === "string") endings.push(` but received ${received}`, `: Received ${received}`);
  else if (typeof actual === "string" && actual !== "missing") endings.push(` (was ${actual})`);
  return endings.reduce((text, ending) => text.replaceAll(ending, ""), String(message));
}
