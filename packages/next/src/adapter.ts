import { Ok } from "@mishap/core";
import {
  createBoundary,
  mapInPlace,
  type Occasion,
  requireFunction,
  respond,
  toPublicError,
} from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import type { ActionOptions } from "./action-types.ts";
import { createIntercept } from "./failures.ts";
import { readFormValues } from "./form-values.ts";
import { currentRoute, isCaching, loadStores } from "./internals.ts";
import { occasionOf, occasionOfHook } from "./occasion.ts";
import { isReportedElsewhere } from "./rejections.ts";
import type { ErrorContext, ErrorRequest, NextAdapter, NextOptions } from "./types.ts";

type Work = (...args: unknown[]) => unknown;

/**
 * Sends and reports a Next.js app's failures as its catalog says.
 *
 * @example
 * ```ts
 * import { createNextAdapter } from "@mishap/next";
 * import { catalog } from "./errors.ts";
 *
 * export const errors = createNextAdapter(catalog, {
 *   onError: ({ status, errorId, cause }) => console.error(status, errorId, cause),
 * });
 * ```
 */
export function createNextAdapter<A>(catalog: Catalog<A>, options: NextOptions<A> = {}): NextAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "next", intercept: createIntercept() });
  void loadStores();

  /** An action and a page have no request to read the language from, so the app is asked. */
  async function occasionWithLocale(): Promise<Occasion> {
    await loadStores();
    try {
      return { ...occasionOf(), locale: isCaching() ? null : await options.locale?.() };
    } catch (fault) {
      boundary.fail(fault, occasionOf());
      return occasionOf();
    }
  }

  const onLateFailure = (thrown: unknown): Error => toPublicError(boundary.fail(thrown, occasionOf()));

  return {
    action(work: Work, { keep }: ActionOptions = {}) {
      requireFunction(work, "action");
      if (keep !== undefined && !Array.isArray(keep))
        throw new TypeError(`keep is a list of the form's field names, such as ["email"]`);
      return async (...args: unknown[]) => {
        // Read first, since the function may change the form.
        const kept = keep && { values: readFormValues(args, keep) };
        try {
          const data = boundary.open(await work(...args));
          return Ok(boundary.toPublicData(data, occasionOf, { onLateFailure }));
        } catch (thrown) {
          const error = boundary.show(boundary.fail(thrown, await occasionWithLocale()));
          return { data: null, error, ...kept };
        }
      };
    },

    handle(handler: Work, { status }: { status?: number | undefined } = {}) {
      requireFunction(handler, "handle");
      return async (request: Request, context: unknown) => {
        await loadStores();
        const exchange = {
          request,
          context: { request },
          route: currentRoute(),
          status,
          format: options.format,
        };
        return respond(boundary, () => handler(request, context), exchange);
      };
    },

    async unwrap(outcome: unknown) {
      try {
        // A page's data stays on the server, unless the page passes it on.
        return boundary.toPublicData(boundary.open(await outcome), occasionOf, {
          reach: "plain",
          onPending: mapInPlace,
        });
      } catch (thrown) {
        throw toPublicError(boundary.fail(thrown, await occasionWithLocale()));
      }
    },

    onRequestError(error: unknown, request: ErrorRequest, context?: ErrorContext) {
      if (isReportedElsewhere(error, catalog, context?.renderSource)) return;
      boundary.fail(error, occasionOfHook(request, context));
    },
    // The types say which public errors each function gives, which only its caller needs to know.
  } as Record<keyof NextAdapter<A>, unknown> as NextAdapter<A>;
}
