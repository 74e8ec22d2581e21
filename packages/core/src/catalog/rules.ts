import { REQUEST_REJECTED, UNEXPECTED, VALIDATION_FAILED } from "../errors/built-ins.ts";
import type { TaggedError } from "../errors/tagged.ts";
import type { ErrorSet } from "../sets/define.ts";
import type { StandardSchema } from "../standard-schema.ts";
import type { Mistake } from "../type-tools.ts";
import { isErrorStatus } from "./status.ts";

export type Level = "trace" | "debug" | "info" | "warn" | "error";

export type HeaderValues = Readonly<Record<string, string | undefined>>;

/** The fields that no rule can expose or overwrite. */
export const RESERVED_FIELDS = ["name", "message", "errorId", "retryable", "cause", "stack"] as const;
export type ReservedField = (typeof RESERVED_FIELDS)[number];

export type FullRule<E extends TaggedError = TaggedError, Field = string> = {
  /** From 400 to 599. */
  readonly status: number;
  /** Replaces the error's own message (4xx) or the status text (5xx). */
  readonly message?: string | ((error: E) => string) | undefined;
  /** What the error means and what to do about it, for OpenAPI, the Markdown page and GraphQL's types. No response has it. */
  readonly description?: string | undefined;
  /** The public fields: a list, or a schema whose output is sent. */
  readonly expose?: readonly Field[] | StandardSchema | undefined;
  readonly headers?: HeaderValues | ((error: E) => HeaderValues) | undefined;
  /** By default `error` for a 5xx and `info` for a 4xx. */
  readonly level?: Level | undefined;
  /** Whether the same request may succeed later. The client sees it too. */
  readonly retryable?: boolean | undefined;
};

/** How one error is shown: masked, with a status alone, or in full. */
export type Rule<E extends TaggedError = TaggedError> =
  | "internal"
  | number
  | FullRule<
      E,
      | Exclude<keyof E, ReservedField>
      | Mistake<`Expose only fields of ${E["name"]}, and never cause or stack`>
    >;

export type RuleTable = ReadonlyMap<string, FullRule | "internal">;

/** Checks a catalog's rules against its errors, and writes each in full. */
export function compileRules(
  sets: readonly ErrorSet[],
  rules: Readonly<Record<string, unknown>>,
  caller = "defineCatalog",
): RuleTable {
  const table = new Map<string, FullRule | "internal">();

  function check(isValid: unknown, name: string, advice: string): void {
    if (!isValid) throw new TypeError(`${caller}: "${name}" ${advice}`);
  }

  function add(name: string, given: unknown, defaults?: Partial<FullRule>): void {
    if (given === "internal") return void table.set(name, given);
    const parts = Object.entries(given && typeof given === "object" ? given : { status: given });
    const rule = {
      ...defaults,
      ...Object.fromEntries(parts.filter(([, part]) => part !== undefined)),
    } as FullRule;
    const { status, expose = [], level = "info", description = "" } = rule;
    check(isErrorStatus(status), name, 'needs a status from 400 to 599, or "internal"');
    check(/^(trace|debug|info|warn|error)$/.test(level), name, "needs a level from trace to error");
    check(typeof description === "string", name, "needs a string as description");
    if (Array.isArray(expose)) {
      for (const field of expose)
        check(!RESERVED_FIELDS.includes(field), name, `cannot expose ${field}: remove it`);
    } else {
      check((expose as StandardSchema)["~standard"], name, "needs a list or a schema as expose");
    }
    table.set(name, rule);
  }

  for (const [key, factory] of sets.flatMap((set) => Object.entries(set))) {
    const name = factory?.errorName;
    check(name, key, "is no error: list sets from defineErrors");
    check(![UNEXPECTED, VALIDATION_FAILED, REQUEST_REJECTED].includes(name), name, "is built in: rename it");
    check(!table.has(name), name, "is declared twice: rename one");
    add(name, rules[name], (factory as { "~rule"?: Partial<FullRule> })["~rule"]);
  }
  add(VALIDATION_FAILED, rules[VALIDATION_FAILED] ?? 400, { expose: ["issues", "omitted"] });
  for (const name in rules) check(table.has(name), name, "is not in errors: add its set");
  return table;
}
