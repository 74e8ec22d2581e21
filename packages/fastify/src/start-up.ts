// The set-ups that would leak, or silence a handler of the app's. Each is refused before the app listens.
import type { FastifyInstance } from "fastify";

/** The name of Fastify's own error handler, which sends any error's message. */
const DEFAULT_HANDLER = "defaultErrorHandler";

const REGISTER_FIRST = "Register errors.plugin before every route, hook and other plugin.";

/** A child instance has its parent as its prototype. */
function parentOf(app: FastifyInstance): FastifyInstance | undefined {
  const parent: Partial<FastifyInstance> | null = Object.getPrototypeOf(app);
  return parent?.errorHandler ? (parent as FastifyInstance) : undefined;
}

/** Fastify keeps one error handler in a scope, so the plugin would replace the app's. */
export function refuseEarlierHandler(app: FastifyInstance): void {
  const { errorHandler } = app;
  if (errorHandler.name === DEFAULT_HANDLER || errorHandler === parentOf(app)?.errorHandler) return;
  throw new Error(
    "errors.plugin would replace the error handler that this scope already has. Register the plugin once, and " +
      "remove your setErrorHandler or move it into a child plugin. The options onError, rejections and format " +
      "do most of what an error handler does.",
  );
}

/**
 * A route keeps the error handler that its scope had when it was declared, and hooks run in the order of their adding.
 * `printRoutes` is the only public view of either. Under each route it prints lines such as `• (onSend) ["a()"]`.
 */
export function refuseEarlierRoutes(app: FastifyInstance, hookName: string): void {
  const tree = app.printRoutes({ commonPrefix: false, includeHooks: true, includeMeta: ["errorHandler"] });
  for (const entry of tree.split(/\n(?![│\s]*•)/)) {
    const route = /[^│├└─\s].*/.exec(entry)?.[0];
    const hooks = /\(preSerialization\) \[(.*)\]/.exec(entry)?.[1]?.split(",") ?? [];
    const place = hooks.findIndex((name) => name.includes(`${hookName}(`));
    // A route without the hook is outside the plugin's scope. A tracer renames hooks, but the root's scope is known.
    if (entry.includes(`"${DEFAULT_HANDLER}()"`) && (place >= 0 || !parentOf(app)))
      throw new Error(
        `The route ${route} came before errors.plugin, and would send private messages. ${REGISTER_FIRST}`,
      );
    if (place > 0)
      throw new Error(
        `A preSerialization hook came before errors.plugin, and would see a raw Err. ${REGISTER_FIRST}`,
      );
  }
}
