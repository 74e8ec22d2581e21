// Ajv gives one flat list, with the issues of a union's branches just before the union's own.
// An inline branch's issues have a `schemaPath` under the union's. Those behind a `$ref` have the target's path,
// so their branch is told from their place in the list.
import type { TreeIssue } from "./issue-tree.ts";

/** The start of a `schemaPath` that names a `$ref`'s target, such as `#/$defs/Card` or `card#`. */
const TARGET = /^[^#]*#(\/(\$defs|definitions|components\/schemas)\/[^/]+)?|^[^/]*/;

function targetOf(issue: TreeIssue | undefined): string | undefined {
  return TARGET.exec(issue?.schemaPath ?? "")?.[0];
}

/** The number of the inline branch that an issue arose in, if it did in one. */
function branchOf({ schemaPath }: TreeIssue, union: TreeIssue): number | undefined {
  const prefix = `${union.schemaPath}/`;
  return schemaPath?.startsWith(prefix) ? Number.parseInt(schemaPath.slice(prefix.length), 10) : undefined;
}

/** Splits the issues of several `$ref` branches in a row. A new target deep inside the value is a nested `$ref`. */
function splitByTarget(issues: TreeIssue[], depth: number): TreeIssue[][] {
  const branches: TreeIssue[][] = [];
  for (const issue of issues) {
    const last = branches.at(-1);
    if (last && (targetOf(issue) === targetOf(last[0]) || issue.path.length > depth + 1)) last.push(issue);
    else branches.push([issue]);
  }
  return branches;
}

/** Takes the issues of a union's branches off the end of `before`, and gives a list for each branch. */
export function takeAjvBranches(before: TreeIssue[], union: TreeIssue): TreeIssue[][] {
  const isInValue = ({ path }: TreeIssue): boolean => union.path.every((key, at) => key === path[at]);
  const candidates = before.splice(before.findLastIndex((issue) => !isInValue(issue)) + 1);
  const branches: TreeIssue[][] = [];
  let previous = -1;
  let referenced: TreeIssue[] = [];
  for (const issue of candidates) {
    const index = branchOf(issue, union);
    if (index === undefined) {
      referenced.push(issue);
      continue;
    }
    const skipped = index - previous - 1;
    if (skipped > 1) branches.push(...splitByTarget(referenced, union.path.length));
    else if (skipped === 1) branches.push(referenced);
    // With no branch between, they are from a `$ref` inside the last one, or from before the union.
    else for (const other of referenced) (branches.at(-1) ?? before).push(other);
    if (index > previous) branches.push([]);
    branches.at(-1)?.push(issue);
    previous = index;
    referenced = [];
  }
  return [...branches, ...splitByTarget(referenced, union.path.length)].filter(({ length }) => length > 0);
}
