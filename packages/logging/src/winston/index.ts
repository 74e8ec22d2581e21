export { winstonFormat } from "./format.ts";
export { winstonSink } from "./sink.ts";
