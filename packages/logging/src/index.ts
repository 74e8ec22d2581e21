export type { Level } from "@mishap/core/catalog";
export type { LogEntry, Sink } from "./entry.ts";
export type { LoggerOptions } from "./logger.ts";
export { createLogger } from "./logger.ts";
export type { Logger } from "./logger-type.ts";
export type { RedactOptions } from "./redact/names.ts";
export type { Redactor } from "./redact/redactor.ts";
export { createRedactor } from "./redact/redactor.ts";
export { composeSinks, consoleSink, memorySink } from "./sinks.ts";
