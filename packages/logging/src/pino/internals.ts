// What pino keeps under symbols. Where one is missing, as in a browser, pino's defaults are assumed.
import { isNativeError } from "@mishap/core/adapter";
import { originOf } from "../subject.ts";

export type Serializers = Readonly<Record<string, ((value: unknown) => unknown) | undefined>>;

/** pino documents this symbol. */
export const SERIALIZERS: unique symbol = /* @__PURE__ */ Symbol.for("pino.serializers");

/** A cache of each setting's symbol, since the search for one is slow. */
const symbols = /* @__PURE__ */ new Map<string, symbol>();

/** A setting of the logger. Its symbol is not registered, and the app may have several copies of pino. */
function readSetting(logger: object, name: string): unknown {
  const known = symbols.get(name);
  if (known && known in logger) return (logger as Record<symbol, unknown>)[known];
  for (let holder: object | null = logger; holder; holder = Object.getPrototypeOf(holder)) {
    const key = Object.getOwnPropertySymbols(holder).find(({ description }) => description === name);
    if (!key) continue;
    symbols.set(name, key);
    return (holder as Record<symbol, unknown>)[key];
  }
}

export function readErrorKey(logger: object): string {
  return (readSetting(logger, "pino.errorKey") as string | undefined) ?? "err";
}

export function readMessageKey(logger: object): string {
  return (readSetting(logger, "pino.messageKey") as string | undefined) ?? "msg";
}

type Stringify = (value: unknown) => string | undefined;

/** Applies pino's `redact` paths to an error's fields before they move under `err`, where the paths would miss them. */
export function applyRedactPaths<T extends object>(logger: object, fields: T): T {
  const stringifiers = (readSetting(logger, "pino.stringifiers") ?? {}) as Record<string, Stringify>;
  const wildcard = readSetting(stringifiers, "pino.wildcardFirst") as Stringify | undefined;
  let copy = fields;
  for (const [key, value] of Object.entries(fields)) {
    const stringify = Object.hasOwn(stringifiers, key) ? stringifiers[key] : wildcard;
    // JSON would leave nothing of an `Error`.
    if (!stringify || isNativeError(value)) continue;
    const json = stringify(value);
    copy = { ...copy, [key]: json === undefined ? undefined : JSON.parse(json) };
  }
  const stack = copy !== fields && originOf(fields);
  return stack ? Object.defineProperty(copy, "stack", { value: stack }) : copy;
}

/** pino's own `err` serializer, which would flatten the causes of an error that is serialized already. */
export function isStandard(serializer: (value: unknown) => unknown): boolean {
  return serializer.name === "errSerializer";
}
