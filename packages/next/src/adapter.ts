import { Ok } from "@mishap/core";
import { createBoundary, mapInPlace, type Occasion, respond, toPublicError } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import type { ActionOptions } from "./action-types.ts";
import { readFormValues } from "./form-values.ts";
import { createIntercept } from "./intercept.ts";
import { currentWork, isCaching, loadStores } from "./render.ts";
import { isReportedElsewhere } from "./reported.ts";
import type { NextAdapter, NextOptions } from "./types.ts";

type Work = (...args: unknown[]) => unknown;

/** An action and a page are given no request, so their path is the route's pattern. */
const withoutRequest = (): Occasion => ({ context: {}, path: currentWork()?.route });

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

  /** For a failure in an action or a page, which is given no request. */
  async function readOccasion(): Promise<Occasion> {
    await loadStores();
    try {
      return { ...withoutRequest(), locale: isCaching() ? null : await options.locale?.() };
    } catch (fault) {
      boundary.fail(fault, withoutRequest());
      return withoutRequest();
    }
  }

  const onLateFailure = (thrown: unknown): Error => toPublicError(boundary.fail(thrown, withoutRequest()));

  return {
    action(work: Work, { keep }: ActionOptions = {}) {
      if (keep !== undefined && !Array.isArray(keep))
        throw new TypeError(`keep is a list of the form's field names, such as ["email"]`);
      return async (...args: unknown[]) => {
        // Read first, since the function may change the form.
        const kept = keep && { values: readFormValues(args, keep) };
        try {
          const data = boundary.open(await work(...args));
          return Ok(boundary.toPublicData(data, withoutRequest, { onLateFailure }));
        } catch (thrown) {
          const error = boundary.show(boundary.fail(thrown, await readOccasion()));
          return { data: null, error, ...kept };
        }
      };
    },

    handle(handler: Work, { status }: { status?: number | undefined } = {}) {
      return async (request: Request, context: unknown) => {
        await loadStores();
        const exchange = { request, context: { request }, status, format: options.format };
        return respond(boundary, () => handler(request, context), exchange);
      };
    },

    async unwrap(outcome: unknown) {
      try {
        // A page's data stays on the server, unless the page passes it on.
        return boundary.toPublicData(boundary.open(await outcome), withoutRequest, {
          reach: "plain",
          onPending: mapInPlace,
        });
      } catch (thrown) {
        throw toPublicError(boundary.fail(thrown, await readOccasion()));
      }
    },

    onRequestError(
      error: unknown,
      { method, path }: { method: string; path: string },
      context?: { renderSource?: string },
    ) {
      if (isReportedElsewhere(error, catalog, context?.renderSource)) return;
      // Next.js has sent its own 500 by now.
      boundary.fail(error, { mask: true, method, path: path.split("?")[0], context: {} });
    },
    // The types say which public errors each function gives, which only its caller needs to know.
  } as Record<keyof NextAdapter<A>, unknown> as NextAdapter<A>;
}
