// The one analysis behind the command and the plugin. Each request to the compiler is a round trip to another process,
// so the rules pick their candidates by syntax, and the types of all of a file's candidates are asked for at once.
import type { Node, SourceFile } from "typescript/ast";
import type { Project, Type } from "typescript/sync";
import { CannotCheck, type Finding, LINE_BREAK, type Position, type RuleName } from "./finding.ts";
import { findTakenForSuccess } from "./rules/as-success.ts";
import { findBareErrors } from "./rules/bare-errors.ts";
import type { Violation } from "./rules/candidate.ts";
import { findLostCommands } from "./rules/cqrs.ts";
import { findTryInGen } from "./rules/gen-try.ts";
import { findUnreadLists } from "./rules/lists.ts";
import { findRaw } from "./rules/raw.ts";
import { findErrorsInData } from "./rules/raw-data.ts";
import { findRawProps } from "./rules/raw-props.ts";
import { findRoutes } from "./rules/routes.ts";
import { findSkippedUndo } from "./rules/skipped-undo.ts";
import { findUnreadCalls } from "./rules/unread.ts";
import { findUnreadVariables } from "./rules/unread-variables.ts";
import { readSyntax } from "./syntax/variables.ts";
import { typesOf } from "./types/types.ts";

const FINDERS = [
  findUnreadCalls,
  findUnreadVariables,
  findRaw,
  findRawProps,
  findTakenForSuccess,
  findRoutes,
  findBareErrors,
  findErrorsInData,
  findTryInGen,
  findUnreadLists,
  findSkippedUndo,
  findLostCommands,
];

const OUTCOMES: Record<RuleName, string> = {
  "no-unread-result": "would be lost",
  "no-raw-result": "would be sent with every private field",
  "no-result-as-success": "would be taken for a success",
};

function positionOf(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(LINE_BREAK);
  return { line: lines.length, column: (lines.at(-1) as string).length + 1 };
}

function listNames(names: readonly string[]): string {
  return names.length > 5 ? `${names.slice(0, 4).join(", ")} and ${names.length - 4} more` : names.join(", ");
}

function toFinding(violation: Violation, shownAt: Node, { text, fileName }: SourceFile): Finding {
  const { rule, problem, outcome = OUTCOMES[rule], advice, foreignAdvice = advice, errors } = violation;
  const start = positionOf(text, shownAt.getStart());
  return {
    rule,
    file: fileName,
    ...start,
    end: positionOf(text, shownAt.end),
    source: text.split(LINE_BREAK)[start.line - 1] as string,
    errors: errors.names,
    message: `${problem}, so ${listNames(errors.names)} ${outcome}.`,
    advice: errors.areFromMishap ? advice : foreignAdvice,
  };
}

export function checkFile(project: Project, file: string): Finding[] {
  const source = project.program.getSourceFile(file);
  if (!source) throw new CannotCheck(`the compiler cannot read ${file}`);
  const syntax = readSyntax(source);
  const candidates = FINDERS.flatMap((find) => find(syntax));
  if (candidates.length === 0) return [];

  const types = project.checker.getTypeAtLocation(candidates.map(({ node }): Node => node));
  // A function may be passed twice, or match two rows. It gets one finding of each rule.
  const findings = new Map<string, Finding>();
  for (const [index, { node, shownAt = node, check }] of candidates.entries()) {
    const violation = check(types[index] as Type, typesOf(project));
    if (violation)
      findings.set(`${violation.rule} ${shownAt.pos} ${shownAt.end}`, {
        ...toFinding(violation, shownAt, source),
        file,
      });
  }
  return [...findings.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}
