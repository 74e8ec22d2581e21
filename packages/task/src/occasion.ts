import type { Occasion } from "@mishap/core/adapter";
import type { Task } from "./types.ts";

/** Where there is no URL, the name is also the path, which the default report prints. */
export function occasionOf(task: Task | undefined): Occasion {
  const { name, request } = task ?? {};
  const hasUrl = Object(request).url !== undefined;
  return { request, route: name, context: task ?? {}, ...(hasUrl ? {} : { path: name }) };
}
