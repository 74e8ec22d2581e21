import type { Level } from "@mishap/core/catalog";
import type { SerializedError } from "@mishap/core/inspect";
import type { Sink } from "../entry.ts";
import { reportedStatus } from "../origin.ts";
import { errorOf, linksOf, typeOf } from "../stored-error.ts";

/** The part of a Sentry SDK that is used. Those for Node, browsers, Next.js and the edge all have it. */
export type SentrySdk = {
  captureEvent(event: never): unknown;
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

/** The name of a tagged error, also inside the `Error` that `toError` makes of it. */
function declaredName(err: SerializedError): string | undefined {
  const isNative = err.$native ?? err.stack !== undefined;
  const isBridged =
    (err.cause as Partial<SerializedError> | undefined)?.name === err.name && err.name.includes(".");
  return (!isNative || isBridged) && err.name !== "Unexpected" ? err.name : undefined;
}

function fieldsOf({
  message: _message,
  stack: _stack,
  cause: _cause,
  errors: _errors,
  ...fields
}: SerializedError): object {
  return fields;
}

/**
 * Sends each 5xx report, and each other entry at level `error`, to Sentry as an event. The rest become breadcrumbs.
 *
 * @example
 * createLogger(composeSinks(pinoSink(pino()), sentrySink(Sentry)));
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
      value: link.message,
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
        return sentry.addBreadcrumb({ ...shared, category: err?.name ?? "log", data: fields } as never);

      const { errorId, transport, source, publicName } = entry;
      const tags = { errorId, transport, source, status };
      if (!err)
        return sentry.captureEvent({ ...shared, tags, extra: { ...fields, err: entry.err } } as never);
      const links = linksOf(err).slice(0, MAX_LINKS);
      const name = publicName ?? declaredName(err);
      sentry.captureEvent({
        // With a `message`, Sentry would take two failures with the same words for one.
        level: shared.level,
        tags,
        // Sentry wants the root cause first.
        exception: { values: links.map(toException).reverse() },
        extra: { message, ...fields, chain: links.map(fieldsOf) },
        ...(name !== undefined && { fingerprint: [name] }),
      } as never);
    },
  };
}
