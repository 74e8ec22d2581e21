// ESLint and oxlint obey their comments themselves. The command must agree with them.
import { type Node, type SourceFile, SyntaxKind } from "typescript/ast";
import { type Finding, LINE_BREAK, type Position } from "./finding.ts";

type Comment = {
  readonly text: string;
  readonly isBlock: boolean;
  readonly start: Position;
  readonly lastLine: number;
};

const LITERALS = new Set([
  SyntaxKind.StringLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.TemplateHead,
  SyntaxKind.TemplateMiddle,
  SyntaxKind.TemplateTail,
  SyntaxKind.RegularExpressionLiteral,
  SyntaxKind.JsxText,
]);

const DIRECTIVE = /^(eslint|oxlint)-(disable-next-line|disable-line|disable|enable)(?:\s+(.*))?$/s;

/** The text with blanks for its literals, in which `//` starts no comment. */
function blankLiterals(source: SourceFile): string {
  const units = source.text.split("");
  function visit(node: Node): undefined {
    if (!LITERALS.has(node.kind)) return void node.forEachChild(visit);
    for (let at = node.getStart(); at < node.end; at++) if (/[/*]/.test(units[at] as string)) units[at] = " ";
  }
  visit(source);
  return units.join("");
}

function readComments(source: SourceFile): Comment[] {
  const matches = [...blankLiterals(source).matchAll(/\/\/(.*)|\/\*([\s\S]*?)\*\//g)];
  return matches
    .filter(([whole]) => /(es|ox)lint/.test(whole))
    .map(({ 0: whole, 1: line, 2: block, index }) => {
      const before = source.text.slice(0, index).split(LINE_BREAK);
      return {
        // Two dashes start a description.
        text: (line ?? block ?? "").replace(/\s-{2,}\s.*/s, "").trim(),
        isBlock: block !== undefined,
        start: { line: before.length, column: (before.at(-1) as string).length + 1 },
        lastLine: before.length + whole.split(LINE_BREAK).length - 1,
      };
    });
}

function isDisabled({ rule, line, column }: Finding, comments: readonly Comment[]): boolean {
  const name = `mishap/${rule}`;
  const turnsOff = new RegExp(`^eslint\\s(.*[\\s,])?["']?${name}["']?\\s*:\\s*\\[?\\s*["']?(off|0)\\b`, "s");
  let isOff = false;
  for (const { text, isBlock, start, lastLine } of comments) {
    if (isBlock && turnsOff.test(text)) return true;
    const [, linter, kind, list] = DIRECTIVE.exec(text) ?? [];
    const names = list?.split(",").map((one) => one.trim().replace(/^(["'])(.*)\1$/, "$2"));
    if (!kind || (names && !names.includes(name))) continue;
    if (kind === "disable-next-line" && lastLine + 1 === line) return true;
    if (kind === "disable-line" && start.line === line && lastLine === line) return true;
    // ESLint takes a range only from a block comment.
    const isRange = !kind.endsWith("line") && (isBlock || linter === "oxlint");
    if (isRange && (start.line - line || start.column - column) < 0) isOff = kind === "disable";
  }
  return isOff;
}

export function dropDisabled(findings: readonly Finding[], source: SourceFile): Finding[] {
  if (findings.length === 0 || !/(es|ox)lint/.test(source.text)) return [...findings];
  const comments = readComments(source);
  return findings.filter((finding) => !isDisabled(finding, comments));
}
