import { tapErr } from "@mishap/core/flow";
import { LoggerProvider } from "@opentelemetry/sdk-logs";
import { pino } from "pino";
import { pinoHttp } from "pino-http";
import { expectTypeOf } from "vitest";
import winston from "winston";
import { AppError } from "../../../fixtures/catalog.ts";
import { withErrorContext } from "./context/index.ts";
import { composeSinks, createLogger } from "./index.ts";
import { otelSink } from "./otel/index.ts";
import { pinoHooks, pinoSerializers, pinoSink } from "./pino/index.ts";
import { winstonFormat, winstonSink } from "./winston/index.ts";

const log = createLogger(
  composeSinks(
    pinoSink(pino({ serializers: pinoSerializers })),
    pinoSink(pinoHttp({ serializers: pinoSerializers }).logger),
    winstonSink(
      winston.createLogger({ format: winston.format.combine(winstonFormat(), winston.format.json()) }),
    ),
    otelSink(new LoggerProvider().getLogger("")),
  ),
);
expectTypeOf(tapErr(AppError.Down(), log.warn).error?.name).toEqualTypeOf<"App.Down" | undefined>();
expectTypeOf(withErrorContext({}, async () => 1)).toEqualTypeOf<Promise<number>>();
// @ts-expect-error a logger is no sink
createLogger(pino());
// @ts-expect-error a list of names is wanted
createLogger(otelSink(), { keep: "tokenUsage" });
pino({ serializers: pinoSerializers, hooks: pinoHooks });

declare const caught: unknown;
log.error("Saving failed", { err: caught });
log.error("Saving failed", new Error());
createLogger(otelSink(), { redact: false });
// @ts-expect-error credentials are hidden without being asked for
createLogger(otelSink(), { redact: true });
// An app's own stand-in for a method.
export const fake: typeof log.error = (_subject, fields) => void Object.keys(fields ?? {});
