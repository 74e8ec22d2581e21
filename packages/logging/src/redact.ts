import { toCode } from "@mishap/core/inspect";

export type RedactOptions = {
  /** More field names to hide, at any depth and in any letter case. Credentials are always hidden. */
  readonly redact?: readonly string[] | undefined;
};

export const REDACTED = "[Redacted]";

const CREDENTIAL = "authorization|cookie|passw(?:or)?d|passphrase|token|secret|apikey|privatekey|credential";
const HAS_CREDENTIAL = /* @__PURE__ */ new RegExp(`${CREDENTIAL}|^(?:pwd|pass|auth)$`);
const IS_CREDENTIAL = /* @__PURE__ */ new RegExp(`(?:${CREDENTIAL})$`);

// Each pattern starts at a fixed mark or a word's start and cannot backtrack far, so hostile text takes linear time.
const URL_PASSWORD = /(:\/\/[^\s:/?#]{0,256}:)[^\s/?#]{1,1024}@/g;
const AUTH_SCHEME = /\b(Bearer|Basic) (?![a-z]+\b(?![\w.~+/=-]))[\w.~+/=-]{6,}/g;
const COOKIE_LINE = /\b(cookie: ).+/gi;
const PAIR_KEY = /(?<![\w-])([\w-]{1,64})(?:=|\\?"\s{0,4}:\s{0,4})/g;
const PAIR_VALUE = /\\"[^"]*"|"(?:[^"\\]|\\.)*"?|'[^']*'?|[^\s&;,"'})]+/y;
/** Drizzle ends its messages with the query's values. */
const QUERY_VALUES = /(\nparams: )[\s\S]*?(?=\n {4}at |$)/g;

function squash(key: string): string {
  return key.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

export type Redactor = {
  isSecret(key: string, value?: unknown): boolean;
  /** Hides the credentials inside a string: in URLs, headers, `key=value` pairs and JSON. */
  scrub(text: string): string;
};

export function createRedactor({ redact = [] }: RedactOptions = {}): Redactor {
  const names = redact.map(squash).filter(Boolean);
  const words = redact.map((name) => `_${toCode(name)}_`);

  function isSecret(key: string, value?: unknown): boolean {
    const name = squash(key);
    // `maxTokens: 100` and `cookieConsent: true` are no credentials; `password: 1234` is.
    const isCount = typeof value === "number" || typeof value === "boolean";
    if ((isCount ? IS_CREDENTIAL : HAS_CREDENTIAL).test(name) || names.includes(name)) return true;
    // The user's names match whole words, so that `ssn` hides `userSsn` and not `className`.
    // A key in one case, such as a header's, shows no words, so there its end counts.
    if (name === key.toLowerCase() && !/[a-z][A-Z]/.test(key)) return names.some((own) => name.endsWith(own));
    return words.length > 0 && words.some((word) => `_${toCode(key)}_`.includes(word));
  }

  function scrubPairs(text: string): string {
    let kept = "";
    let end = 0;
    for (const { 0: mark, 1: key = "", index } of text.matchAll(PAIR_KEY)) {
      if (index < end || !isSecret(key)) continue;
      PAIR_VALUE.lastIndex = index + mark.length;
      if (!PAIR_VALUE.test(text)) continue;
      kept += text.slice(end, index) + mark + REDACTED;
      end = PAIR_VALUE.lastIndex;
    }
    return kept + text.slice(end);
  }

  return {
    isSecret,
    scrub(text) {
      return scrubPairs(
        text
          .replace(URL_PASSWORD, `$1${REDACTED}@`)
          .replace(AUTH_SCHEME, `$1 ${REDACTED}`)
          .replace(COOKIE_LINE, `$1${REDACTED}`)
          .replace(QUERY_VALUES, `$1${REDACTED}`),
      );
    },
  };
}
