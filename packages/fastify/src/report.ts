import { printServerFault, type Report, toLoggedError } from "@mishap/core/adapter";
import type { FastifyContext } from "./types.ts";

/** The report when there is no `onError`: one line in the request's log, at the rule's level. */
export function reportByDefault(report: Report<FastifyContext>): void {
  const { context, level, status, errorId, method, path, route, error } = report;
  const { log } = context.request;
  // With `logger: false`, Fastify's logger has no level and drops everything. A crash must not be silent.
  if (log.level === undefined) printServerFault(report);
  else log[level]({ err: toLoggedError(report), errorId, status, method, path, route }, error.name);
}
