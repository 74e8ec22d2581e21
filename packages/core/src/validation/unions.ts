// A validator reports a union's failure as one issue, which a form cannot show beside a field. So, for each union:
// 1. its issues are grouped by branch;
// 2. if the input clearly meant one branch, that branch's issues take the union's place;
// 3. if not, the union's issue stays, unless it is vague: then the issues of each likely branch are given.
import { read } from "../read.ts";
import type { TreeIssue } from "./issue-tree.ts";
import { findUnionKeys } from "./union-keys.ts";

/** The schema and the input that were validated. `fromIssues` has neither. */
export type Validated = { readonly schema: unknown; readonly input: unknown };

/** The codes for a fixed value that is not the one given, such as another branch's `kind`. */
const WRONG_LITERAL = /^(invalid_value|invalid_literal|literal|unit|const|any\.only)$/;

/** Splits a flat list of issues by branch. They come branch after branch, and within one in the order of its keys. */
function groupByKeys(issues: TreeIssue[], branchKeys: string[][], depth: number): TreeIssue[][] | undefined {
  let next = 0;
  const branches = branchKeys.map((keys) => {
    const start = next;
    let last = -1;
    for (let issue = issues[next]; issue; issue = issues[++next]) {
      const index = issue.path.length > depth ? keys.indexOf(String(issue.path[depth])) : -1;
      // A key comes twice in one branch only for issues inside its value.
      const isInSameValue = index === last && issue.path.length > depth + 1;
      if (index < 0 || (index <= last && !isInSameValue)) break;
      last = index;
    }
    // A branch of another type has one issue, at the union itself.
    if (next === start && issues[next]?.path.length === depth) next++;
    return issues.slice(start, next);
  });
  return next === issues.length && branches.every((branch) => branch.length > 0) ? branches : undefined;
}

function flattenUnion(union: TreeIssue, validated?: Validated): TreeIssue[] {
  const { path, ungrouped = [], isVague } = union;
  if (!union.branches?.length && ungrouped.length === 0) return [union];
  const depth = path.length;
  const branchKeys = validated && findUnionKeys(validated.schema, path);
  const value = path.reduce((holder, key) => read(holder, key), validated?.input);
  const grouped = union.branches ?? (branchKeys && groupByKeys(ungrouped, branchKeys, depth));

  const branches = (grouped ?? ungrouped.map((issue) => [issue])).map((tree, index) => {
    const issues = flattenUnions(tree, validated);
    const keys = grouped?.length === branchKeys?.length ? branchKeys?.[index] : undefined;
    const inside = issues.filter((issue) => issue.path.length > depth);
    return {
      issues,
      deepest: issues.reduce((most, issue) => Math.max(most, issue.path.length), 0),
      // How many of the input's keys the branch has. Without the schema, the only sign is an issue about such a key.
      knownKeys: keys
        ? keys.filter((key) => read(value, key) !== undefined).length
        : Number(inside.some((issue) => !issue.isMissing)),
      hasWrongLiteral: inside.some(
        (issue) => issue.path.length === depth + 1 && WRONG_LITERAL.test(issue.code ?? ""),
      ),
    };
  });

  type Branch = (typeof branches)[number];
  const compare = (a: Branch, b: Branch): number =>
    b.deepest - a.deepest || b.knownKeys - a.knownKeys || a.issues.length - b.issues.length;
  const ofRightType = branches.filter(({ deepest }) => deepest > depth);
  // The only branch of the right type is the one that was meant, whatever is wrong inside it.
  const likely = ofRightType.filter(({ hasWrongLiteral }) => ofRightType.length === 1 || !hasWrongLiteral);
  const [best, second] = likely.sort(compare);
  if (best && (!second || compare(best, second) !== 0)) return best.issues;
  if (!isVague) return [union];
  if (union.branches) return (best ? likely : branches).flatMap(({ issues }) => issues);
  // These validators' messages name the allowed types, so the union's own issue is kept too.
  return [union, ...likely.flatMap(({ issues }) => issues)];
}

/** The same issues, with each union replaced by the branch that was meant. */
export function flattenUnions(tree: TreeIssue[], validated?: Validated): TreeIssue[] {
  return tree.flatMap((node) => flattenUnion(node, validated));
}
