import type { Occasion } from "@mishap/core/adapter";
import type { Task } from "./types.ts";

/** Without a request there is no URL, so the name is also the path, which the default report prints. */
export function occasionOf(task: Task | undefined): Occasion {
  const { name, request } = task ?? {};
  return { request, route: name, context: task ?? {}, ...(request ? {} : { path: name }) };
}
