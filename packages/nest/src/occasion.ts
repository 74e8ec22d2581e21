import { findRequest, type Occasion } from "@mishap/core/adapter";
import type { ArgumentsHost } from "@nestjs/common";
import { isOutsideController, patternsOf } from "./internals.ts";
import { findResponse, isReply, rawOf } from "./platform.ts";

export type FieldPath = { readonly prev?: FieldPath | undefined; readonly key: string | number };

/** Where each transport's context keeps the message's subject: TCP and RabbitMQ, Redis, NATS, Kafka and MQTT. */
const SUBJECT_GETTERS = ["getPattern", "getChannel", "getSubject", "getTopic"];

function subjectOf(context: Record<string, (() => unknown) | undefined> | undefined): string | undefined {
  const getter = SUBJECT_GETTERS.find((name) => typeof context?.[name] === "function");
  return getter && `${context?.[getter]?.()}`;
}

function patternToText(pattern: unknown): string {
  return typeof pattern === "object" && !(pattern instanceof RegExp)
    ? JSON.stringify(pattern)
    : String(pattern);
}

function joinPath(path: FieldPath | undefined): string | undefined {
  return path?.prev ? `${joinPath(path.prev)}.${path.key}` : path && `${path.key}`;
}

/** What the arguments of each kind of handler say about the request. */
const READERS: Record<string, (host: ArgumentsHost) => Occasion> = {
  http(host) {
    const response = findResponse("http", host.getArgs());
    if (!response) return {};
    // Nest registers each route under its whole path. Express also sets `route` for a middleware's path, and for the 404.
    const request = host.getArgByIndex(0);
    const route = isReply(response)
      ? request.routeOptions?.url
      : !isOutsideController(host) && request.route?.path;
    return { request, response: rawOf(response), route: route || undefined };
  },

  rpc(host) {
    // Under a wildcard the subject is the client's text, so the route is what the handler declared.
    const path = subjectOf(host.switchToRpc().getContext());
    const patterns = patternsOf(host).map(patternToText);
    return { path, route: patterns.find((pattern) => pattern === path) ?? patterns.join(", ") };
  },

  ws(host) {
    const pattern = patternToText(host.switchToWs().getPattern());
    const locale = host.switchToWs().getClient()?.handshake?.headers?.["accept-language"];
    return { path: pattern, route: pattern, locale };
  },

  graphql(host) {
    const [context, info] = host.getArgs().slice(-2);
    const route = info?.parentType && `${info.parentType.name}.${info.fieldName}`;
    return { request: findRequest(context), path: joinPath(info?.path) ?? "", route, partOf: context };
  },
};

export function occasionOf(host: ArgumentsHost): Occasion {
  const occasion = READERS[host.getType()]?.(host);
  return { ...occasion, context: { host, request: occasion?.request } };
}
