import type { Issue } from "../errors/built-ins.ts";

/** An issue of any validator, in one shape. A union's still holds the issues of its branches. Paths start at the root. */
export type TreeIssue = Issue & {
  /** The input has no such key. */
  readonly isMissing?: boolean;
  /** A union's issues, a list for each branch. */
  readonly branches?: TreeIssue[][];
  /** A union's issues, from a validator that does not say where one branch ends. */
  readonly ungrouped?: TreeIssue[];
  /** The union's own message says nothing of use, so its branches' issues are better than none. */
  readonly isVague?: boolean;
  /** Where in Ajv's schema the issue arose. */
  readonly schemaPath?: string | undefined;
};
