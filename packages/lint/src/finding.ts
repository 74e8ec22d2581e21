export type RuleName = "no-unread-result" | "no-raw-result" | "no-result-as-success";

/** Lines and columns start at 1, and a column counts UTF-16 units, as editors do. */
export type Position = { readonly line: number; readonly column: number };

export type Finding = Position & {
  readonly rule: RuleName;
  readonly file: string;
  readonly end: Position;
  /** The text of the line. */
  readonly source: string;
  /** The names of the errors that would be lost or sent. */
  readonly errors: readonly string[];
  readonly message: string;
  /** What to write. */
  readonly advice: string;
};

/** Why nothing, or not everything, could be checked. */
export class CannotCheck extends Error {}

export const LINE_BREAK: RegExp = /\r\n|[\r\n\u2028\u2029]/;
