import { isTaggedError } from "@mishap/core";
import {
  createBoundary,
  holdsError,
  isThenable,
  markKey,
  noRoute,
  readGuard,
  requireFunction,
} from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  onSendHookHandler,
  preSerializationHookHandler,
} from "fastify";
import { createFailures } from "./failures.ts";
import { occasionOf } from "./occasion.ts";
import { reportByDefault } from "./report.ts";
import { type Format, sendSuccess } from "./send.ts";
import { refuseEarlierHandler, refuseEarlierRoutes } from "./start-up.ts";
import { watchStream } from "./streams.ts";
import type { FastifyAdapter, FastifyOptions } from "./types.ts";

type Handler = (this: FastifyInstance, request: FastifyRequest, reply: FastifyReply) => unknown;

/** On a reply: the data that `handle` has searched for `Err`s, so that the plugin's hook need not. */
const SEARCHED = /* @__PURE__ */ markKey("searched");

type Reply = FastifyReply & Record<symbol, unknown>;

/** Whether a reply's route has the plugin's hooks and error handler. Only the plugin adds the mark. */
function isUnderPlugin(reply: Reply): boolean {
  return SEARCHED in reply;
}

/**
 * Sends a Fastify app's failures as its catalog says. Without `onError`, it reports through `request.log`.
 *
 * @example
 * ```ts
 * import { Ok } from "@mishap/core";
 * import { defineCatalog } from "@mishap/core/catalog";
 * import { createFastifyAdapter } from "@mishap/fastify";
 * import Fastify from "fastify";
 *
 * const errors = createFastifyAdapter(defineCatalog({ errors: [], rules: {} }));
 * const app = Fastify({ frameworkErrors: errors.frameworkErrors });
 * app.register(errors.plugin);
 * app.get("/health", errors.handle(() => Ok({ up: true })));
 * ```
 */
export function createFastifyAdapter<A>(
  catalog: Catalog<A>,
  options: FastifyOptions<A> = {},
): FastifyAdapter<A> {
  const { onError = reportByDefault } = options;
  const boundary = createBoundary(catalog, { ...options, onError, transport: "fastify" });
  const failures = createFailures(boundary, options.format as Format);

  /** Throws a handler's failure into Fastify. Where the plugin's error handler would not get it, it is dealt with here. */
  function fail(thrown: unknown, reply: Reply): unknown {
    if (failures.isOver(reply)) {
      const { errorId } = failures.reportLate(thrown, reply);
      // Nobody else ends a reply that was hijacked.
      if (reply.sent && !reply.raw.writableEnded) failures.respond(thrown, reply);
      // Trackers see a crash only if it is thrown.
      if (errorId && reply.sent) throw failures.toThrown(thrown, reply).error;
      return reply;
    }
    if (!isUnderPlugin(reply)) {
      failures.respond(thrown, reply);
      return reply;
    }
    const { error, status } = failures.toThrown(thrown, reply);
    // Trackers tell a crash by the reply's status.
    if (!reply.raw.headersSent) reply.code(status);
    throw error;
  }

  /** What Fastify gets from a handler, once that has returned. */
  function finish(returned: unknown, reply: Reply, status: number | undefined): unknown {
    // The handler responds by itself.
    if (returned === undefined) return;
    const { data, error } = boundary.toResult(returned);
    if (error !== null) return fail(returned, reply);
    if (data === reply) return reply;
    // After its own `writeHead`, a handler that gives no data ends the response by itself.
    if (failures.isOver(reply) || (reply.raw.headersSent && data === undefined)) return;
    try {
      const content = boundary.toContent(returned, () => occasionOf(reply));
      if ("json" in content && isUnderPlugin(reply)) reply[SEARCHED] = content.json;
      const payload = sendSuccess(reply, content, status);
      // The plugin's hook may never get this stream, and an unhandled `error` event would end the process.
      if ("body" in content) watchStream(reply, payload as object, failures.reportBreak);
      return payload;
    } catch (thrown) {
      return fail(thrown, reply);
    }
  }

  /** For what is sent without `handle`. An `Ok` is left alone: it may be the app's own envelope. */
  function toPublicPayload(payload: unknown, reply: Reply): unknown {
    if (payload === reply[SEARCHED]) return payload;
    // A declared error that lost its `Err` has private fields too. Data can have that shape, so `verbatim` opts out.
    const isDeclared = isTaggedError(payload) && catalog.rules.has(payload.name);
    const isFailure = holdsError(payload) || (isDeclared && boundary.toResult(payload).error !== null);
    if (!isFailure) return boundary.toPublicData(payload, () => occasionOf(reply));
    const { error, status } = failures.toThrown(payload, reply);
    reply.code(status);
    throw error;
  }

  const stopRawErrs: preSerializationHookHandler = (_request, reply, payload, done) => {
    const publicPayload = toPublicPayload(payload, reply as Reply);
    failures.noteSending(reply);
    done(null, publicPayload);
  };

  const watchResponse: onSendHookHandler = (_request, reply, payload, done) => {
    failures.noteSending(reply);
    if (typeof payload === "object" && payload !== null) watchStream(reply, payload, failures.reportBreak);
    done();
  };

  async function plugin(app: FastifyInstance): Promise<void> {
    refuseEarlierHandler(app);
    if (!app.hasReplyDecorator(SEARCHED)) app.decorateReply(SEARCHED, null);
    app.setErrorHandler((error, _request, reply) => failures.respond(error, reply));
    app.addHook("preSerialization", stopRawErrs);
    app.addHook("onSend", watchResponse);
    app.addHook("onReady", async () => refuseEarlierRoutes(app, stopRawErrs.name));
  }

  return {
    // What fastify-plugin would set: the plugin acts on the scope that registers it.
    plugin: Object.assign(plugin, {
      [Symbol.for("skip-override")]: true,
      [Symbol.for("fastify.display-name")]: "@mishap/fastify",
      [Symbol.for("plugin-meta")]: { name: "@mishap/fastify", fastify: "5.x" },
    }),

    handle(handler: Handler, { status }: { status?: number | undefined } = {}) {
      requireFunction(handler, "handle");
      // Not async, so that a handler which returns at once waits for no promise.
      function handled(this: FastifyInstance, request: FastifyRequest, reply: Reply): unknown {
        let returned: unknown;
        try {
          returned = handler.call(this, request, reply);
        } catch (thrown) {
          return fail(thrown, reply);
        }
        if (returned === reply) return reply;
        if (!isThenable(returned)) return finish(returned, reply, status);
        return Promise.resolve(returned).then(
          (settled) => finish(settled, reply, status),
          (thrown) => fail(thrown, reply),
        );
      }
      // Tracers name a route's span after its handler.
      return Object.defineProperty(handled, "name", { value: handler.name });
    },

    guard(check: Handler) {
      requireFunction(check, "guard");
      async function guarded(this: FastifyInstance, request: FastifyRequest, reply: Reply): Promise<void> {
        let failure: unknown;
        try {
          const returned = await check.call(this, request, reply);
          // A guard may respond by itself, with a redirect to the sign-in page.
          if (returned === undefined && reply.sent) return;
          if (readGuard(returned).error === null) return;
          failure = returned;
        } catch (thrown) {
          failure = thrown;
        }
        // Under @fastify/auth the next check may still pass, so a refusal leaves the reply as it is.
        if (holdsError(failure) && isUnderPlugin(reply) && !failures.isOver(reply)) {
          const { error, status } = failures.toThrown(failure, reply);
          if (status >= 500 || error === failure.error) reply.code(status);
          throw error;
        }
        await fail(failure, reply);
      }
      return Object.defineProperty(guarded, "name", { value: check.name });
    },

    notFound(_request: FastifyRequest, reply: FastifyReply) {
      failures.respond(noRoute(), reply, { status: 404 });
    },

    frameworkErrors(error: Error, _request: FastifyRequest, reply: FastifyReply) {
      failures.respond(error, reply);
    },
    // The public types follow each route's generics, which mean nothing at run time.
  } as unknown as FastifyAdapter<A>;
}
