export type { AdapterOptions, Report } from "@mishap/core/adapter";
export { createTaskAdapter } from "./adapter.ts";
export type { TaskAdapter, TaskOptions } from "./types.ts";
