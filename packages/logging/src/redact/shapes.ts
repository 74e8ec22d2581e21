// The table of the shapes that secrets take in text. No pattern can look far ahead from many places,
// so hostile text takes linear time.
import { FIRST_FRAME } from "./frames.ts";
import { REDACTED } from "./names.ts";
import { STATEMENT, withoutLiterals } from "./sql.ts";

/** Credentials. The first group stays, and the rest of the match is hidden. */
const CREDENTIALS: readonly RegExp[] = [
  // A URL's password, which may hold `@`, `#`, `/` or `?`. A port before a path is none.
  /(:\/\/[^\s:/?#[]{0,256}:)(?!\d{1,5}[/?])(?:[^\s/?]{1,1024}|(?:(?!:\/\/)[^\s"@]){1,1024})(?=@)/g,
  // A token in place of a URL's user.
  /(https?:\/\/)[^\s:/?#@"]{1,1024}(?=:?@)/g,
  /\b((?:Bearer|Basic) )(?![a-z]+\b(?![\w.~+/=-]))[\w.~+/=-]{6,}/g,
  /\b([Cc]ookie: |COOKIE: ).+/g,
  // A JSON Web Token.
  /()(?<![\w-])eyJ[\w-]{8,}\.eyJ[\w-]+\.[\w-]*/g,
  /(PRIVATE KEY-----)(?:[\s\w+/=]|\\n){20,}/g,
];

type Quotation = {
  /** The words that come before the values. */
  readonly after: string;
  /** The words that follow them. The last such words count, or else the end of the message. */
  readonly until?: string;
  /** For a statement, which is kept without its literals. It counts only if `until` follows. */
  readonly isSql?: true;
};

/** The places where a server or a library quotes data in its message. A wrapper's message often repeats them. */
const QUOTATIONS: readonly Quotation[] = [
  // PostgreSQL
  { after: "Failing row contains " },
  {
    after: "Key \\([^=\\n]{1,200}\\)=\\(",
    until: "\\) (?:already exists|is (?:not present|still referenced|duplicated))",
  },
  {
    after:
      '(?:invalid input (?:syntax|value) for [\\w ."]{1,80}|malformed \\w{1,10} literal|out of range): (?=")',
  },
  { after: 'value "(?=[^"]{0,80}" is out of range)', until: '" is out of range' },
  { after: "at or near (?=\"')|JSON data, line \\d{1,9}: |parameter \\$\\d{1,5} = (?=')" },
  // MySQL and MariaDB
  { after: "Duplicate entry '", until: "' for key" },
  { after: "ncorrect \\w{1,10} value: '", until: "' for (?:column|function)" },
  { after: "syntax to use near '", until: "' at line" },
  // MongoDB
  {
    after:
      "dup key: |extract geo keys: |with non-numeric argument: |Expected a number in: |been altered to (?=_id)",
  },
  {
    after: "(?:in document|in element|traverse the element|\\.\\}\\} not) (?=\\(?\\{)|to non-array element ",
  },
  { after: "of non-(?:numeric|integral) type\\. ?(?=\\{?_id)", until: " has the field" },
  { after: "Failed to parse (?:number|objectId) '", until: "' in \\$convert" },
  { after: "Error parsing date string (?=')" },
  // Redis, TypeORM and graphql-request
  { after: 'with args beginning with: |" matching: (?=[{[])|,"request":(?=\\{"query":)' },
  // JSON.parse, unless it was given HTML
  { after: "Unexpected token '.', (?!\"<)", until: " is not valid JSON" },
  // Drizzle
  { after: "\\nparams: " },
  { after: "Failed query: ", until: "\\nparams: ", isSql: true },
  // Knex
  { after: `(?:^|: )(?=${STATEMENT})`, until: " - ", isSql: true },
  // Prisma prints the call with its arguments, and then one line that says what is wrong.
  { after: "` invocation(?::| in\\n.{0,500})\\n", until: "\\n(?=.*$)" },
];

function createHider({ after, until, isSql }: Quotation): (text: string) => string {
  const [opening, closing] = [new RegExp(after, "g"), new RegExp(until ?? "(?!)", "g")];
  return (text) => {
    let kept = "";
    let done = 0;
    opening.lastIndex = 0;
    while (opening.test(text)) {
      const start = opening.lastIndex;
      const frames = text.indexOf(FIRST_FRAME, start);
      const message = text.slice(start, frames < 0 ? undefined : frames);
      const length = [...message.matchAll(closing)].at(-1)?.index ?? (isSql ? 0 : message.length);
      kept += text.slice(done, start) + (isSql ? withoutLiterals(message.slice(0, length)) : REDACTED);
      done = start + length;
      opening.lastIndex = start + message.length;
    }
    return kept + text.slice(done);
  };
}

const HIDERS = /* @__PURE__ */ QUOTATIONS.map(createHider);
const ANY_QUOTATION = /* @__PURE__ */ new RegExp(QUOTATIONS.map(({ after }) => after).join("|"));
const ANY_CREDENTIAL = /* @__PURE__ */ new RegExp(CREDENTIALS.map(({ source }) => source).join("|"));

export function hideShapes(text: string): string {
  const unquoted = ANY_QUOTATION.test(text) ? HIDERS.reduce((rest, hide) => hide(rest), text) : text;
  if (!ANY_CREDENTIAL.test(unquoted)) return unquoted;
  return CREDENTIALS.reduce((rest, shape) => rest.replace(shape, `$1${REDACTED}`), unquoted);
}
