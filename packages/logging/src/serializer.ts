import { isResult, isTaggedError } from "@mishap/core";
import {
  fingerprint,
  type Json,
  type SerializedError,
  serializeError,
  serializeValue,
} from "@mishap/core/inspect";
import { createRedactor, REDACTED, type RedactOptions } from "./redact.ts";

type Loose = Record<string, unknown>;

/** Core's serializer, with secrets hidden and bulky libraries' errors shortened. */
export type Serializer = {
  error(value: unknown): SerializedError;
  /** The part of an entry that is about its error. */
  describe(error: unknown): { message: string; err: SerializedError; fingerprint: string };
  value(value: unknown): Json;
  /** Anything that is no record of fields is kept under `detail`. */
  fields(fields: unknown): Record<string, Json>;
};

/** Whether a value is an error, tagged or native, or an `Err`. */
export function isFailure(value: unknown): boolean {
  try {
    return value instanceof Error || isTaggedError(value) || (isResult(value) && value.error !== null);
  } catch {
    return false;
  }
}

/** What is worth keeping of a field on the error of an HTTP client or a database driver. */
function shorten(key: string, value: unknown, error: Loose): unknown {
  const { method, baseURL, url, status, data } = (value ?? {}) as Loose;
  // axios's `config` and got's `options` hold every setting, and the request's body.
  if ((key === "config" || key === "options") && method && url !== undefined) return { method, baseURL, url };
  if (key === "response" && error.isAxiosError) return value && { status, data };
  if (key === "request" && error.isAxiosError) return undefined;
  // A query's values have no names to judge them by.
  if (/^(params|parameters|args|bindings)$/.test(key) && (error.query ?? error.sql)) return value && REDACTED;
  // PostgreSQL quotes the whole row here.
  if (key === "detail" && typeof value === "string" && value.startsWith("Failing row contains"))
    return `Failing row contains ${REDACTED}`;
  return value;
}

export function createSerializer(settings?: RedactOptions): Serializer {
  const { isSecret, scrub } = createRedactor(settings);

  /** Header lists, such as `rawHeaders` and a Map's entries, put each value after its name. */
  function nameOf(index: number, list: object): string {
    const before = index % 2 === 1 ? (list as unknown[])[index - 1] : "";
    return typeof before === "string" && /^[\w-]{1,64}$/.test(before) ? before : "";
  }

  function replace(key: string | number, given: unknown, holder: object): unknown {
    if (given == null) return given;
    if (isSecret(typeof key === "string" ? key : nameOf(key, holder), given)) return REDACTED;
    const value =
      typeof key === "string" && holder instanceof Error
        ? shorten(key, given, holder as unknown as Loose)
        : given;
    return typeof value === "string" ? scrub(value) : value;
  }

  const options = { replace };
  // In a list, so that a bare string or URL passes through `replace` too.
  const value = (given: unknown): Json => (serializeValue([given], options) as Json[])[0] ?? null;

  return {
    error: (given) => serializeError(given, options),
    describe(error) {
      const err = serializeError(error, options);
      return { message: err.message || err.name, err, fingerprint: fingerprint(error) };
    },
    value,
    fields(given) {
      const stored = given === undefined ? {} : value(given);
      const isRecord = typeof stored === "object" && stored !== null && !Array.isArray(stored);
      return isRecord && !(given instanceof Error) ? stored : { detail: stored };
    },
  };
}
