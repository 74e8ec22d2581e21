import { toError } from "@mishap/core";
import { createBoundary, readGuard, requireFunction } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import { fromIssues } from "@mishap/core/validation";
import { createFailures } from "./failures.ts";
import { createModule } from "./module.ts";
import { reportByDefault } from "./report.ts";
import type { NestAdapter, NestOptions } from "./types.ts";

/**
 * Lets a Nest app's handlers return Results, and sends its failures as its catalog says.
 *
 * @example
 * ```ts
 * import { createNestAdapter } from "@mishap/nest";
 * import { catalog } from "./errors.ts";
 *
 * export const errors = createNestAdapter(catalog); // then add errors.module to the root module's imports
 * ```
 */
export function createNestAdapter<A>(catalog: Catalog<A>, options: NestOptions<A> = {}): NestAdapter<A> {
  const { onError = reportByDefault, format, keepExceptionBodies } = options;
  const boundary = createBoundary(catalog, { ...options, onError, transport: "nest" });
  const failures = createFailures(boundary, keepExceptionBodies);

  return {
    module: createModule(boundary, failures, format),

    guard(check) {
      requireFunction(check, "guard");
      return {
        async canActivate(context) {
          const { error } = readGuard(await check(context));
          if (error !== null) throw failures.toThrown(error, context);
          return true;
        },
      };
    },

    // `ParseIntPipe` and its like give one message.
    exceptionFactory: (issues) =>
      toError(fromIssues(typeof issues === "string" ? [{ message: issues }] : issues)),
  };
}
