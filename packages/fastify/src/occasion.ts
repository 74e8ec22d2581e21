import type { Occasion } from "@mishap/core/adapter";
import type { Rejection } from "@mishap/core/catalog";
import type { FastifyReply } from "fastify";
import type { FastifyContext } from "./types.ts";

/** What `onError`, `rejections` and `format` are given as their context. */
export function contextOf(reply: FastifyReply): FastifyContext {
  return { request: reply.request, reply };
}

/** What Fastify knows about the request that a reply answers. */
export function occasionOf(reply: FastifyReply, rejection?: Rejection): Occasion {
  const { request } = reply;
  // For a URL that the router refused, reading `routeOptions` throws.
  const route = (): string | undefined => (request.is404 ? undefined : request.routeOptions.url);
  return { request: request.raw, response: reply.raw, route, context: contextOf(reply), rejection };
}
