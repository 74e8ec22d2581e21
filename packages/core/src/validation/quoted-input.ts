// Where each validator's messages quote the input. Text is searched with `indexOf`, since the sender chooses its length.

type IssueFields = {
  readonly message?: unknown;
  readonly code?: unknown;
  readonly input?: unknown;
  readonly expected?: unknown;
  readonly received?: unknown;
  readonly actual?: unknown;
  readonly context?: { readonly error?: unknown };
};

/** Cuts from the first `start` up to the last of `ends`, so that input which imitates either is cut with the rest. */
function cut(text: string, start: string, ends = [""]): string {
  const from = text.indexOf(start);
  const to = Math.max(...ends.map((end) => text.lastIndexOf(end)));
  return from < 0 || to < from ? text : text.slice(0, from) + text.slice(to);
}

/** Some rows match the message's text alone, because those libraries' Standard Schema issues hold nothing else. */
const WITHOUT_INPUT: Record<string, (text: string, issue: IssueFields) => string> = {
  "zod 3's enums": (text, { code, received }) =>
    code === "invalid_enum_value" ? text.replace(`, received '${received}'`, "") : text,
  valibot: (text, { received }) =>
    typeof received === "string"
      ? text.replaceAll(` but received ${received}`, "").replaceAll(`: Received ${received}`, "")
      : text,
  "valibot's translations": (text, { input, received, expected }) => {
    if (typeof received !== "string" || String(expected).includes(received)) return text;
    if (received.startsWith('"')) return text.replaceAll(received, "…");
    const isNumber = typeof input === "number" || typeof input === "bigint";
    return isNumber ? text.replace(/[^\s,:]+/g, (word) => (word === received ? "…" : word)) : text;
  },
  "arktype 2": (text, { actual }) =>
    typeof actual === "string" && actual !== "missing" ? text.replaceAll(` (was ${actual})`, "") : text,
  "arktype 2's JSON": (text) => cut(text, " (SyntaxError: "),
  "Joi's patterns": (text) => cut(text, "with value ", ["fails to match the ", "matches the inverted "]),
  // An app's `throw new Error("…")` is meant for the user. The errors of `JSON.parse` and `BigInt` are not.
  "Joi's custom": (text, { context }) =>
    context?.error instanceof Error && /^(Syntax|Type|Range)Error$/.test(context.error.name)
      ? cut(text, " because ")
      : text,
  "yup's types": (text) => cut(cut(text, ", but the final value was: `"), ". The validated value was: `"),
  "yup's tuples": (text) => cut(text, " for value: `"),
  Effect: (text) => (text.startsWith("Expected ") ? cut(cut(text, ", actual "), ", got ") : text),
};

/** An issue's message, without the value that its validator put there. */
export function withoutInput(issue: IssueFields): string {
  return Object.values(WITHOUT_INPUT).reduce((text, remove) => remove(text, issue), String(issue.message));
}
