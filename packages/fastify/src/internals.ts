// All that the adapter knows of Fastify's private parts, and its one patch: `send`, on a reply that has failed.
import { holdsError } from "@mishap/core/adapter";
import type { FastifyInstance, FastifyReply } from "fastify";

/** The name of Fastify's own error handler, which sends any error's message. */
const DEFAULT_HANDLER = "defaultErrorHandler";

/** A child instance has its parent as its prototype. */
export function parentOf(app: FastifyInstance): FastifyInstance | undefined {
  const parent: Partial<FastifyInstance> | null = Object.getPrototypeOf(app);
  return parent?.errorHandler ? (parent as FastifyInstance) : undefined;
}

/** Whether `setErrorHandler` was called in this very scope. */
export function hasOwnErrorHandler(app: FastifyInstance): boolean {
  const { errorHandler } = app;
  return errorHandler.name !== DEFAULT_HANDLER && errorHandler !== parentOf(app)?.errorHandler;
}

export type Route = {
  /** Its path and its methods. */
  readonly label: string | undefined;
  readonly hasDefaultErrorHandler: boolean;
  /** Its `preSerialization` hooks in order, each printed as `"name()"`. */
  readonly hooks: readonly string[];
};

/** `printRoutes` is the only view of a route's error handler and hooks. It prints lines such as `• (onSend) ["a()"]`. */
export function routesOf(app: FastifyInstance): Route[] {
  const tree = app.printRoutes({ commonPrefix: false, includeHooks: true, includeMeta: ["errorHandler"] });
  return tree.split(/\n(?![│\s]*•)/).map((entry) => ({
    label: /[^│├└─\s].*/.exec(entry)?.[0],
    hasDefaultErrorHandler: entry.includes(`"${DEFAULT_HANDLER}()"`),
    hooks: /\(preSerialization\) \[(.*)\]/.exec(entry)?.[1]?.split(",") ?? [],
  }));
}

type State = "isError" | "nextErrorHandler";

const stateKeys: Partial<Record<State, symbol | undefined>> = {};

/** Fastify keeps a reply's state under symbols that it does not export. Each copy of Fastify has its own. */
function findKey(reply: FastifyReply, name: State): symbol | undefined {
  const known = stateKeys[name];
  if (known && known in reply) return known;
  const description = `fastify.reply.${name}`;
  stateKeys[name] = Object.getOwnPropertySymbols(reply).find((key) => key.description === description);
  return stateKeys[name];
}

/** Sets a piece of a reply's state, and gives what it held. */
function swapState(reply: FastifyReply, name: State, value: unknown): unknown {
  const key = findKey(reply, name);
  if (!key) return;
  const before: unknown = Reflect.get(reply, key);
  Reflect.set(reply, key, value);
  return before;
}

/**
 * Gives `onFailure` each further failure of a reply that has been to an error handler.
 * Fastify would take one step up its chain of handlers for each: first to its own, which sends the message,
 * and then off the end, where it throws "cb is not a function" and the process ends.
 */
export function endErrorChain(reply: FastifyReply, onFailure: (thrown: unknown) => void): void {
  function func(thrown: unknown): void {
    endErrorChain(reply, onFailure);
    onFailure(thrown);
  }
  swapState(reply, "nextErrorHandler", { func });
}

export type ReplyListeners = {
  /** The problem will not leave through the hooks. */
  onUnsent(thrown: unknown): void;
  /** The app sent or threw one more failure. The problem is still on its way, or has left. */
  onLateFailure(thrown: unknown): void;
};

/** How long, in milliseconds, a problem may stay in the hooks after a second failure. */
const GRACE = 250;

/**
 * Sends a problem's text. While async hooks hold it back, Fastify would start another response for a second failure,
 * and the slower of the two would throw. So that failure does not reach Fastify.
 */
export function sendGuarded(reply: FastifyReply, text: string, listeners: ReplyListeners): void {
  const { send, statusCode } = reply;

  function failAgain(thrown: unknown): void {
    listeners.onLateFailure(thrown);
    // The hooks may never finish: one of them may be the sender, and `handlerTimeout` discards them.
    if (!reply.sent) setTimeout(() => reply.raw.headersSent || listeners.onUnsent(thrown), GRACE);
  }

  reply.send = (...args) => {
    const [payload]: unknown[] = args;
    // Fastify flags what was thrown, which need not be an `Error`.
    const isFailure = swapState(reply, "isError", false) || payload instanceof Error || holdsError(payload);
    // Fastify sends nothing, once more, for an async handler that did not return the reply.
    const isRepeat = payload === undefined && reply.statusCode === statusCode;
    // Fastify removes the content type before it calls an error handler, so this call is that handler's.
    if (!reply.sent && !reply.hasHeader("content-type")) listeners.onUnsent(payload);
    else if (isFailure) failAgain(payload);
    else if (!isRepeat) send.apply(reply, args);
    return reply;
  };
  endErrorChain(reply, listeners.onUnsent);
  send.call(reply, text);
}
