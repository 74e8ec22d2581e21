// The table of secret names. A name is compared in lower case, without its punctuation.
import { toCode } from "@mishap/core/inspect";

export const REDACTED = "[Redacted]";

export type RedactOptions = {
  /**
   * More field names to hide, at any depth and in any letter case. Credentials are hidden without being named.
   * `false` hides nothing at all, for a developer's own terminal.
   */
  readonly redact?: readonly string[] | false | undefined;
  /** Field names that are never hidden. What they hold is still searched. */
  readonly keep?: readonly string[] | undefined;
};

const NAMES = {
  /** A secret wherever it stands in a name. */
  anywhere:
    "authorization|cookie|passw(?:or)?d|passphrase|token|secret|credential|jwt|(?:api|access|private|encryption|signing|master|session|account)key",
  /** A secret at the end of a name. */
  atEnd: "pass|pwd|(?<!o)auth|otp|cvv|cvc|signature|^sig",
  /** Harmless words that contain one of those. */
  lookAlikes: "secretar|tokenizer|passwordless|(?:by|com|sur|over|under)pass",
  /** Prefixes that make a secret name harmless: `hasPassword`. */
  questions: "has|is|needs|requires?",
  /** Suffixes that make a secret name harmless: `tokenUsage`. */
  facts:
    "usage|count|limit|length|type|name|status|policy|scopes?|endpoint|required|consent|ttl|expir(?:y|ation|es|esat|esin)|[a-z]{1,12}edat",
} as const;

const SECRET = `${NAMES.anywhere}|(?:${NAMES.atEnd})$`;
const HAS_SECRET = /* @__PURE__ */ new RegExp(SECRET);
const ENDS_IN_SECRET = /* @__PURE__ */ new RegExp(`(?:${SECRET})$`);
const LOOK_ALIKE = /* @__PURE__ */ new RegExp(NAMES.lookAlikes, "g");
const ABOUT_SECRET = /* @__PURE__ */ new RegExp(
  `^(?:${NAMES.questions})(?:${SECRET})s?$|(?:${NAMES.anywhere})s?(?:${NAMES.facts})$`,
);

/** What a name hides. `maxTokens: 100` and `pass: 3` are counts, but `password: 1234` is a password. */
type Verdict = "nothing" | "all" | "all but flags" | "all but numbers and flags";

/** Names can come from a request, so the cache of verdicts has a limit. */
const CACHE = { names: 2000, length: 64 };

function normalize(key: string): string {
  return key.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

function readNames(option: string, names: unknown = []): readonly string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === "string")) return names;
  throw new TypeError(`${option} is a list of field names, such as ["ssn"]`);
}

export type IsSecret = (key: string, value?: unknown) => boolean;

export type Names = { readonly isSecret: IsSecret; readonly isKept: (key: string) => boolean };

export function createNames(options: RedactOptions = {}): Names {
  const redact = readNames("redact", options.redact).filter(normalize);
  const kept = new Set(readNames("keep", options.keep).map(normalize));
  const names = redact.map(normalize);
  const words = redact.map((name) => `_${toCode(name)}_`);
  const verdicts = new Map<string, Verdict>();

  /** The user's names match whole words, so that `ssn` hides `userSsn` and not `className`. */
  function isNamed(key: string, name: string): boolean {
    if (names.includes(name)) return true;
    // A key such as `userssn` has no word boundaries to go by, so it matches if it ends in the name.
    if (name === key.toLowerCase() && !/[a-z][A-Z]/.test(key)) return names.some((own) => name.endsWith(own));
    return words.some((word) => `_${toCode(key)}_`.includes(word));
  }

  function judge(key: string): Verdict {
    const name = normalize(key);
    if (kept.has(name)) return "nothing";
    if (isNamed(key, name)) return "all";
    const rest = name.replace(LOOK_ALIKE, " ");
    if (!HAS_SECRET.test(rest) || ABOUT_SECRET.test(rest)) return "nothing";
    return ENDS_IN_SECRET.test(rest) && name !== "pass" ? "all but flags" : "all but numbers and flags";
  }

  function isSecret(key: string, value?: unknown): boolean {
    let verdict = verdicts.get(key);
    if (!verdict) {
      verdict = judge(key);
      if (verdicts.size >= CACHE.names) verdicts.clear();
      if (key.length <= CACHE.length) verdicts.set(key, verdict);
    }
    if (verdict === "nothing" || verdict === "all") return verdict === "all";
    return typeof value !== "boolean" && (verdict === "all but flags" || typeof value !== "number");
  }

  return { isSecret, isKept: (key) => kept.has(normalize(key)) };
}

/** What follows `"password"` in a list of a form's fields. */
const FIELD_NAME =
  /^(?:e?mail|(?:user|first|last|full|display)?_?name|(?:user_?)?id|login|phone|address|role|age|title|(?:confirm|new|old)_?password|password_?confirm(?:ation)?)$/i;

/**
 * The name of an item in a list. Header lists, such as `rawHeaders` and a Map's entries, put it before the value.
 * So do a command's arguments.
 */
export function nameInList(list: readonly unknown[], index: number): string {
  const [before, item] = [list[index - 1], list[index]];
  if (typeof before === "string" && /^--[\w-]{1,64}$/.test(before))
    return typeof item === "string" && item.startsWith("--") ? "" : before;
  const isPair = index % 2 === 1 && typeof before === "string" && /^[\w-]{1,64}$/.test(before);
  return isPair && !(typeof item === "string" && FIELD_NAME.test(item)) ? before : "";
}
