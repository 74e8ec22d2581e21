// The one analysis behind the command and the plugin. Each question to the compiler is a round trip,
// so the rules pick their suspects by syntax, and the types of all of a file's suspects are asked for at once.
import type { Node, SourceFile } from "typescript/ast";
import { isStringLiteral } from "typescript/ast/is";
import type { Project, Type } from "typescript/sync";
import { CannotCheck, type Finding, LINE_BREAK, type Position, type RuleName } from "./finding.ts";
import { findRaw } from "./rules/raw.ts";
import type { Suspect } from "./rules/suspect.ts";
import { findUnread } from "./rules/unread.ts";
import { readSyntax } from "./syntax/variables.ts";
import { typesOf } from "./types/types.ts";

function assertResolved({ checker }: Project, source: SourceFile): void {
  const ours = source.imports.filter((node) => isStringLiteral(node) && node.text.startsWith("@mishap/"));
  const missing = ours[ours.length > 0 ? checker.getSymbolAtLocation(ours).indexOf(undefined) : -1];
  if (missing)
    throw new CannotCheck(
      `${source.fileName} imports ${missing.getText()}, which does not resolve. Is it installed?`,
    );
}

function positionOf(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(LINE_BREAK);
  return { line: lines.length, column: (lines.at(-1) as string).length + 1 };
}

function listNames(names: readonly string[]): string {
  return names.length > 5 ? `${names.slice(0, 4).join(", ")} and ${names.length - 4} more` : names.join(", ");
}

export function checkFile(project: Project, file: string): Finding[] {
  const source = project.program.getSourceFile(file);
  if (!source) throw new CannotCheck(`the compiler cannot read ${file}`);
  assertResolved(project, source);
  const syntax = readSyntax(source);
  const tag = (rule: RuleName) => (suspect: Suspect) => ({ ...suspect, rule });
  const suspects = [
    ...findUnread(syntax).map(tag("no-unread-result")),
    ...findRaw(syntax).map(tag("no-raw-result")),
  ];
  if (suspects.length === 0) return [];

  const types = project.checker.getTypeAtLocation(suspects.map(({ node }): Node => node));
  const findings = suspects.flatMap(
    ({ rule, node, shownAt = node, judge, problem, advice }, index): Finding[] => {
      const errors = judge(types[index] as Type, typesOf(project));
      if (!errors) return [];
      const [start, end] = [
        positionOf(source.text, shownAt.getStart()),
        positionOf(source.text, shownAt.end),
      ];
      const lines = source.text.split(LINE_BREAK);
      const outcome = rule === "no-raw-result" ? "would be sent with every private field" : "would be lost";
      const message = `${problem}, so ${listNames(errors)} ${outcome}.`;
      return [
        { rule, file, ...start, end, source: lines[start.line - 1] as string, errors, message, advice },
      ];
    },
  );
  return findings.sort((a, b) => a.line - b.line || a.column - b.column);
}
