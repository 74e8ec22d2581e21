import { Err, Ok } from "@mishap/core";
import { type Boundary, createBoundary, isThenable } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import { toThrown } from "./failures.ts";
import { occasionOf } from "./occasion.ts";
import { findSignal } from "./rejections.ts";
import type { Task, TaskAdapter, TaskOptions } from "./types.ts";

type Work = () => unknown;

/**
 * Reports and masks failures as a catalog says, in a function that any host calls: a job, a listener or a tool.
 *
 * @example
 * ```ts
 * import { createTaskAdapter } from "@mishap/task";
 * import { catalog } from "./errors.ts";
 * import { findUser } from "./users.ts";
 *
 * const tasks = createTaskAdapter(catalog);
 *
 * export const handler = (event: { id: string }) => tasks.run(() => findUser(event.id), { name: "find-user" });
 * ```
 */
export function createTaskAdapter<A>(catalog: Catalog<A>, options: TaskOptions = {}): TaskAdapter<A> {
  const { isSignal } = options;
  if (isSignal !== undefined && typeof isSignal !== "function")
    throw new TypeError(
      "isSignal is one function, such as (thrown) => isRedirect(thrown) || isNotFound(thrown)",
    );

  const boundary: Boundary = createBoundary(catalog, {
    ...options,
    transport: "task",
    intercept(thrown, occasion): undefined {
      const signal = findSignal(thrown, isSignal);
      // A host may send a signal's fields, so an `Err` among them is made public.
      if (signal) throw boundary.toPublicData(signal, () => occasion);
    },
  });

  /** Throws a returned `Err`. In a success, it masks each nested `Err`, and any later failure of a promise or a stream. */
  function toData(returned: unknown, task: Task | undefined): unknown {
    return boundary.toPublicData(boundary.open(returned), () => occasionOf(task), {
      onLateFailure: (thrown) => toThrown(boundary, thrown, occasionOf(task)),
    });
  }

  function requireWork(work: unknown, task: Task | undefined, member: string): void {
    if (typeof work === "function") return;
    // Given a promise by mistake, the work has already started. Its failure must be reported, and must not end the process.
    if (isThenable(work)) result(() => work, task).catch(() => {});
    throw new TypeError(`tasks.${member} takes a function, as in tasks.${member}(() => charge(card))`);
  }

  async function run(work: Work, task?: Task): Promise<unknown> {
    requireWork(work, task, "run");
    try {
      return toData(await work(), task);
    } catch (thrown) {
      throw toThrown(boundary, thrown, occasionOf(task));
    }
  }

  async function result(work: Work, task?: Task): Promise<unknown> {
    requireWork(work, task, "result");
    try {
      return Ok(toData(await work(), task));
    } catch (thrown) {
      return Err(boundary.show(boundary.fail(thrown, occasionOf(task))));
    }
  }

  // The types say which public errors each call gives, which only its caller needs to know.
  return { run, result } as TaskAdapter<A>;
}
