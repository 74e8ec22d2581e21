import { describeProblems, type Mistake, statusText } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import type { Type } from "@nestjs/common";
import { ApiResponse } from "@nestjs/swagger";
import { swaggerResponseOf } from "../internals.ts";
import { toOpenApi30 } from "./dialect.ts";
import type { ResponsesDecorator } from "./types.ts";

/**
 * Documents a handler's errors for `@nestjs/swagger`. Each has its rule's `description`, and the masked 500 is always there.
 * It does not compile if the handler can give a public error that is not listed, or one that the catalog lacks.
 *
 * @example
 * ```ts
 * import { Responses } from "@mishap/nest/swagger";
 * import { catalog } from "./errors.ts";
 *
 * export const MayBeMissing = Responses(catalog, ["User.NotFound"]); // a decorator for a controller's method
 * ```
 */
export function Responses<A, const Name extends keyof A & string>(
  catalog: Catalog<A>,
  names: readonly (Name | Mistake<"Name an error of the catalog">)[],
  options?: {
    /** With the adapter's `format`: the class that describes its body. */ readonly type?: Type | undefined;
  },
): ResponsesDecorator<A, Name>;
export function Responses(
  catalog: Catalog,
  names: readonly unknown[],
  { type }: { type?: Type | undefined } = {},
): unknown {
  const problems = describeProblems(catalog, names as string[]);
  return (target: object, key: string, descriptor?: PropertyDescriptor) => {
    const holder = descriptor?.value ?? target;
    for (const { status, description, schema } of problems) {
      const own = swaggerResponseOf(holder, status)?.description;
      const body = type
        ? { type }
        : { content: { "application/problem+json": { schema: toOpenApi30(schema) as object } } };
      ApiResponse({ status, description, ...body })(target, key, descriptor as PropertyDescriptor);
      // The app's own text takes the place of the status text. Swagger would replace it, or add both.
      const merged = own && swaggerResponseOf(holder, status);
      if (merged) merged.description = own + description.slice(statusText(status).length);
    }
  };
}
