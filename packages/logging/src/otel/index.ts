export { recordError } from "./record.ts";
export { otelSink } from "./sink.ts";
