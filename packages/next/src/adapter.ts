import { isResult, Ok } from "@mishap/core";
import {
  createBoundary,
  findSettled,
  mapStream,
  markSettled,
  type Occasion,
  toRawBody,
} from "@mishap/core/adapter";
import type { Catalog, Resolution } from "@mishap/core/catalog";
import { findNextSignal } from "@mishap/core/client";
import { watchBody } from "./rejections.ts";
import { isReportedElsewhere } from "./reported.ts";
import { toProblemResponse, toSuccessResponse } from "./send.ts";
import type { NextAdapter, NextOptions } from "./types.ts";

type Work = (...args: unknown[]) => unknown;

function passSignal(thrown: unknown): undefined {
  const signal = findNextSignal(thrown);
  if (signal) throw signal;
}

/** What to throw into React. It has nothing private, since in development Next.js sends an error whole. */
function toPublicThrow(resolution: Resolution): Error {
  const { name, message } = resolution.error;
  return markSettled(Object.assign(new Error(message), { name }), resolution);
}

/** Answers a Next.js app's failures as its catalog says. */
export function createNextAdapter<A>(catalog: Catalog<A>, options: NextOptions<A> = {}): NextAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "next" });

  /** Reports a failure once. One of Next's own signals is thrown again instead. */
  function settle(thrown: unknown, occasion: Occasion): Resolution {
    passSignal(thrown);
    return findSettled(thrown) ?? boundary.fail(thrown, occasion);
  }

  async function readOccasion(): Promise<Occasion> {
    try {
      return { locale: await options.locale?.(), context: {} };
    } catch (fault) {
      settle(fault, { context: {} });
      return { context: {} };
    }
  }

  function answerInside(data: unknown): unknown {
    return boundary.answerNested(data, (error) => passSignal(error) ?? { context: {} }, answerLater);
  }

  /** React also sends the promises and streams inside data. */
  function answerLater(pending: PromiseLike<unknown> | AsyncIterable<unknown>): unknown {
    const toThrown = (thrown: unknown): Error => toPublicThrow(settle(thrown, { context: {} }));
    if (!("then" in pending)) return mapStream(pending, answerInside, toThrown);
    const answered = Promise.resolve(pending).then(answerInside, (thrown) =>
      Promise.reject(toThrown(thrown)),
    );
    // Nobody may wait for it, and that must not end the process.
    answered.catch(() => {});
    return answered;
  }

  /** The data that some work gives. Its `Err` is thrown. */
  async function open(outcome: unknown): Promise<unknown> {
    const { data, error } = boundary.toResult(await outcome);
    if (error !== null) throw error;
    return data;
  }

  return {
    action:
      (work: Work) =>
      async (...args: unknown[]) => {
        try {
          return Ok(answerInside(await open(work(...args))));
        } catch (thrown) {
          return { data: null, error: boundary.show(settle(thrown, await readOccasion())) };
        }
      },

    handle:
      (handler: Work, { status }: { status?: number | undefined } = {}) =>
      async (request: Request, context: unknown) => {
        const occasion = (): Occasion => ({
          method: request.method,
          path: new URL(request.url).pathname,
          locale: request.headers.get("accept-language"),
          context: { request },
        });
        const rejectionOf = watchBody(request);
        const fail = (thrown: unknown): Resolution =>
          settle(thrown, { ...occasion(), rejection: rejectionOf(thrown) });
        try {
          const returned = await handler(request, context);
          if (!isResult(returned) && toRawBody(returned)?.status) return returned;
          const data = await open(returned);
          return toSuccessResponse(
            toRawBody(data) ?? {
              json: boundary.answerNested(data, (error) => passSignal(error) ?? occasion()),
            },
            status,
            fail,
          );
        } catch (thrown) {
          return toProblemResponse(fail(thrown), options.format);
        }
      },

    async unwrap(outcome: unknown) {
      try {
        return answerInside(await open(outcome));
      } catch (thrown) {
        throw toPublicThrow(settle(thrown, await readOccasion()));
      }
    },

    onRequestError(
      error: unknown,
      { method, path }: { method: string; path: string },
      context?: { renderSource?: string },
    ) {
      if (isReportedElsewhere(error, catalog, context?.renderSource)) return;
      // Next.js has answered with its own 500 by now.
      boundary.fail(error, { mask: true, method, path: path.split("?")[0], context: {} });
    },
    // The types say which public errors each function gives, which only its caller needs to know.
  } as Record<keyof NextAdapter<A>, unknown> as NextAdapter<A>;
}
