export type { SentrySdk } from "./sink.ts";
export { sentrySink } from "./sink.ts";
