import { Err, Ok } from "@mishap/core";
import { createBoundary } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import { throwIfSignal, toThrown } from "./failures.ts";
import { occasionOf } from "./occasion.ts";
import type { Task, TaskAdapter, TaskOptions } from "./types.ts";

type Work = () => unknown;

function requireWork(work: unknown, member: string): void {
  if (typeof work !== "function")
    throw new TypeError(`tasks.${member} takes a function, as in tasks.${member}(() => charge(card))`);
}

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

  const boundary = createBoundary(catalog, {
    ...options,
    transport: "task",
    intercept: (thrown) => throwIfSignal(thrown, isSignal),
  });

  /** Throws a returned `Err`. In a success, it makes each `Err` public, and each later failure of a promise or a stream. */
  function toData(returned: unknown, task: Task | undefined): unknown {
    return boundary.toPublicData(boundary.open(returned), () => occasionOf(task), {
      onLateFailure: (thrown) => toThrown(boundary.fail(thrown, occasionOf(task))),
    });
  }

  return {
    async run(work: Work, task?: Task) {
      requireWork(work, "run");
      try {
        return toData(await work(), task);
      } catch (thrown) {
        throw toThrown(boundary.fail(thrown, occasionOf(task)));
      }
    },

    async result(work: Work, task?: Task) {
      requireWork(work, "result");
      try {
        return Ok(toData(await work(), task));
      } catch (thrown) {
        return Err(boundary.show(boundary.fail(thrown, occasionOf(task))));
      }
    },
    // The types say which public errors each call gives, which only its caller needs to know.
  } as TaskAdapter<A>;
}
