import { outline, type Report } from "@mishap/core/adapter";
import { Logger } from "@nestjs/common";

/** The report when there is no `onError`: each 5xx goes to the app's logger, without its errors' fields. */
export function reportByDefault({ status, method, path, errorId, cause, level }: Report): void {
  if (!errorId) return;
  const chain = outline(cause);
  // The path is the client's text, and must not start a line of its own in the log.
  const safePath = path?.replace(/[\s\p{Cc}\p{Cf}]/gu, encodeURIComponent);
  const message = `${[status, method, safePath].filter(Boolean).join(" ")} errorId=${errorId}: ${chain[0]?.message}`;
  const stack = chain.map((link) => link.stack).join("\nCaused by: ");
  const logger = new Logger("Mishap");
  if (level === "error") logger.error(message, stack);
  // Nest's `warn` takes no stack, so the line ends with the first frame.
  else logger.warn(message + (/\n\s*( at .*)/.exec(stack)?.[1] ?? ""));
}
