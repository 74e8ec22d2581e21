import type { Level } from "@mishap/core/catalog";
import type { SerializedError } from "@mishap/core/inspect";
import { reportedStatus } from "../call.ts";
import type { Sink } from "../entry.ts";
import { errorOf, linksOf, typeOf, wasNative } from "../stored-error.ts";
import { withOwnIdentity } from "./dedupe.ts";
import { markNormalized, toSentryFields } from "./fields.ts";

/** The part of a Sentry SDK that is used. Those for Node, browsers, Next.js and the edge all have it. */
export type SentrySdk = {
  captureEvent(event: never, hint?: never): unknown;
  addBreadcrumb(breadcrumb: never): unknown;
  getClient(): { getOptions(): { stackParser(stack: string): unknown[] } } | undefined;
};

const SEVERITY: Record<Level, string> = {
  trace: "debug",
  debug: "debug",
  info: "info",
  warn: "warning",
  error: "error",
};

/** Sentry refuses an event that is too large. */
const MAX_LINKS = 50;

/** A breadcrumb's limit is low, since each event carries the last hundred breadcrumbs. */
const MAX_CHARACTERS = { message: 8192, fields: 64_000, chain: 64_000, breadcrumb: 2000 };

/** The name of a tagged error, also inside the `Error` that `toError` makes of it. */
function declaredName(err: SerializedError): string | undefined {
  const isFromToError =
    (err.cause as Partial<SerializedError> | undefined)?.name === err.name && err.name.includes(".");
  return (!wasNative(err) || isFromToError) && err.name !== "Unexpected" ? err.name : undefined;
}

function fieldsOf({
  message: _message,
  stack: _stack,
  cause: _cause,
  errors: _errors,
  $native: _native,
  ...fields
}: SerializedError): Record<string, unknown> {
  return fields;
}

/**
 * Sends each 5xx report, and each other entry at level `error`, to Sentry as an event. The rest become breadcrumbs.
 *
 * @example
 * ```ts
 * import { composeSinks, consoleSink, createLogger } from "@mishap/logging";
 * import { sentrySink } from "@mishap/logging/sentry";
 * import * as Sentry from "@sentry/node";
 *
 * const log = createLogger(composeSinks(consoleSink(), sentrySink(Sentry)));
 * ```
 */
export function sentrySink(sentry: SentrySdk): Sink {
  if (typeof sentry?.captureEvent !== "function" || typeof sentry.getClient !== "function")
    throw new TypeError('sentrySink takes the SDK itself: import * as Sentry from "@sentry/node"');

  // `captureException` would stop at five causes, and give a tagged error our own frames.
  function toException(link: SerializedError, index: number): object {
    // A message may have lines that look like frames.
    const stack = typeof link.stack === "string" ? link.stack.replace(link.message, "") : "";
    const frames = sentry.getClient()?.getOptions().stackParser(stack) ?? [];
    const place =
      index === 0 ? { type: "generic" } : { type: "chained", source: "cause", parent_id: index - 1 };
    return {
      type: typeOf(link),
      value: link.message.slice(0, MAX_CHARACTERS.message),
      mechanism: { ...place, handled: true, exception_id: index },
      ...(frames.length > 0 && { stacktrace: { frames } }),
    };
  }

  return {
    isEnabled: () => sentry.getClient() !== undefined,
    write(entry) {
      const { level, message, err: _err, ...fields } = entry;
      const [err, status] = [errorOf(entry), reportedStatus(entry)];
      const shared = { level: SEVERITY[level], message };
      if (status === undefined ? level !== "error" : status < 500)
        return sentry.addBreadcrumb({
          ...shared,
          category: err?.name ?? "log",
          data: toSentryFields(fields, MAX_CHARACTERS.breadcrumb),
        } as never);

      const { errorId, transport, source, publicName, route, errorName } = entry;
      const tags: Record<string, unknown> = { errorId, transport, source, status };
      // An `undefined` would erase the app's own tag of that name.
      if (status !== undefined && route) tags.route = route;
      if (status !== undefined && errorName) tags.errorName = errorName;
      const capture = (event: object): unknown =>
        sentry.captureEvent(...(withOwnIdentity({ ...event, tags } as object, errorId) as [never, never]));
      if (!err)
        return capture({
          ...shared,
          extra: toSentryFields({ ...fields, err: entry.err }, MAX_CHARACTERS.fields),
        });
      const links = linksOf(err).slice(0, MAX_LINKS);
      const name = publicName ?? declaredName(err);
      const chain = links.map((link) => toSentryFields(fieldsOf(link), MAX_CHARACTERS.chain / links.length));
      capture({
        // With a `message`, Sentry would take two failures with the same words for one.
        level: shared.level,
        // Sentry wants the root cause first.
        exception: { values: links.map(toException).reverse() },
        extra: {
          ...toSentryFields({ message, ...fields }, MAX_CHARACTERS.fields),
          chain: markNormalized(chain),
        },
        ...(name !== undefined && { fingerprint: [name] }),
      });
    },
  };
}
