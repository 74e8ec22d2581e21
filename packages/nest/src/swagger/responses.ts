import { describeProblems, type Mistake, statusText } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import { applyDecorators, type Type } from "@nestjs/common";
import { ApiResponse } from "@nestjs/swagger";
import { toOpenApi30 } from "./dialect.ts";
import type { ResponsesDecorator } from "./types.ts";

/**
 * Documents a handler's errors for `@nestjs/swagger`. The masked 500 is always there.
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
  const responses = describeProblems(catalog, names as string[]).map(({ status, schema }) => {
    const body = type
      ? { type }
      : { content: { "application/problem+json": { schema: toOpenApi30(schema) as object } } };
    return ApiResponse({ status, description: statusText(status), ...body });
  });
  return applyDecorators(...responses);
}
