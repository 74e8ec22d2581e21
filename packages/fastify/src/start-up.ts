// The set-ups that would leak, or silence a handler of the app's. Each is refused before the app listens.
import type { FastifyInstance } from "fastify";
import { hasOwnErrorHandler, parentOf, routesOf } from "./internals.ts";

const REGISTER_FIRST = "Register errors.plugin before every route, hook and other plugin.";

/** Fastify keeps one error handler in a scope, so the plugin would replace the app's. */
export function refuseEarlierHandler(app: FastifyInstance): void {
  if (!hasOwnErrorHandler(app)) return;
  throw new Error(
    "errors.plugin would replace the error handler that this scope already has. Register the plugin once, and " +
      "remove your setErrorHandler or move it into a child plugin. The options onError, rejections and format " +
      "do most of what an error handler does.",
  );
}

/** A route keeps the error handler that its scope had when it was declared, and hooks run in the order of their adding. */
export function refuseEarlierRoutes(app: FastifyInstance, hookName: string): void {
  for (const { label, hasDefaultErrorHandler, hooks } of routesOf(app)) {
    const position = hooks.findIndex((name) => name.includes(`${hookName}(`));
    // A route in the plugin's scope has its hook, unless a tracer renamed that. The root's scope holds every route.
    const isInScope = position >= 0 || !parentOf(app);
    if (hasDefaultErrorHandler && isInScope)
      throw new Error(
        `The route ${label} came before errors.plugin, and would send private messages. ${REGISTER_FIRST}`,
      );
    if (position > 0)
      throw new Error(
        `A preSerialization hook came before errors.plugin, and would see a raw Err. ${REGISTER_FIRST}`,
      );
  }
}
