import type { Occasion } from "@mishap/core/adapter";
import type { Task } from "./types.ts";

/** Called only after a failure, so a success reads nothing of the request. */
export function occasionOf(task: Task | undefined): Occasion {
  return { request: task?.request, route: task?.name, context: task ?? {} };
}
