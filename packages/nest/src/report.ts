import { outline, type Report } from "@mishap/core/adapter";
import { Logger } from "@nestjs/common";

/** The report when there is no `onError`: each 5xx goes to the app's logger, without its errors' fields. */
export function logServerFault({ status, method, path, errorId, cause, level }: Report): void {
  if (!errorId) return;
  const chain = outline(cause);
  const message = `${[status, method, path].filter(Boolean).join(" ")} errorId=${errorId}: ${chain[0]?.message}`;
  const logger = new Logger("Mishap");
  if (level === "error") logger.error(message, chain.map((link) => link.stack).join("\nCaused by: "));
  else logger.warn(message);
}
