import { checkText } from "./check-text.ts";
import { CannotCheck, type Finding, type Position, type RuleName } from "./finding.ts";

/** The part of a rule's context that is used. ESLint and oxlint both give it. */
type Context = {
  readonly filename: string;
  readonly sourceCode: { readonly text: string; readonly ast: object };
  report(problem: { message: string; loc: { start: Position; end: Position } }): void;
};

type Rule = {
  readonly meta: { type: "problem"; docs: { description: string }; schema: [] };
  create(context: Context): { Program(): void };
};

export type Plugin = {
  readonly meta: { name: string };
  readonly rules: Record<RuleName, Rule>;
  readonly configs: { recommended: { plugins: Record<string, object>; rules: Record<string, "error"> } };
};

/** The rules ask about the same parse of a file, and share one analysis. */
const analyses = new WeakMap<object, Finding[]>();

const toLocation = ({ line, column }: Position): Position => ({ line, column: column - 1 });

function check(name: RuleName, context: Context): void {
  const { text, ast } = context.sourceCode;
  // A block of Markdown or a Vue file is no file that the compiler reads.
  if (!/\.[cm]?[jt]sx?$/.test(context.filename)) return;
  try {
    const findings = analyses.get(ast) ?? checkText(context.filename, text.replace(/^\uFEFF/, ""));
    analyses.set(ast, findings);
    for (const finding of findings.filter(({ rule }) => rule === name)) {
      const loc = { start: toLocation(finding), end: toLocation(finding.end) };
      context.report({ message: `${finding.message} ${finding.advice}`, loc });
    }
  } catch (error) {
    if (!(error instanceof CannotCheck)) throw error;
    analyses.set(ast, []);
    const start = { line: 1, column: 0 };
    context.report({
      message: `Mishap could not check this file: ${error.message}`,
      loc: { start, end: start },
    });
  }
}

function defineRule(name: RuleName, description: string): Rule {
  return {
    meta: { type: "problem", docs: { description }, schema: [] },
    create: (context) => ({ Program: () => check(name, context) }),
  };
}

/** The rules of `mishap-lint`, for ESLint and oxlint. */
export const plugin: Plugin = {
  meta: { name: "mishap" },
  rules: {
    "no-unread-result": defineRule("no-unread-result", "Finds a Result whose error nobody can see"),
    "no-raw-result": defineRule("no-raw-result", "Finds a Result that leaves the server without the catalog"),
    "no-result-as-success": defineRule("no-result-as-success", "Finds an Err that is taken for a success"),
  },
  configs: {
    get recommended() {
      return {
        plugins: { mishap: plugin },
        rules: {
          "mishap/no-unread-result": "error",
          "mishap/no-raw-result": "error",
          "mishap/no-result-as-success": "error",
        } as const,
      };
    },
  },
};
