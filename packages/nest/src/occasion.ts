import { findRequest, type Occasion } from "@mishap/core/adapter";
import type { ArgumentsHost } from "@nestjs/common";
import { rawOf } from "./platform.ts";

export type FieldPath = { readonly prev?: FieldPath | undefined; readonly key: string | number };

/** Where each transport's context keeps the pattern: TCP and RabbitMQ, Redis, NATS, Kafka and MQTT. */
const PATTERN_GETTERS = ["getPattern", "getChannel", "getSubject", "getTopic"];

function patternOf(context: Record<string, (() => unknown) | undefined> | undefined): string | undefined {
  const getter = PATTERN_GETTERS.find((name) => typeof context?.[name] === "function");
  return getter && `${context?.[getter]?.()}`;
}

function joinPath(path: FieldPath | undefined): string | undefined {
  return path?.prev ? `${joinPath(path.prev)}.${path.key}` : path && `${path.key}`;
}

/** What the arguments of each kind of handler say about the request. */
const READERS: Record<string, (host: ArgumentsHost) => Occasion> = {
  http: (host) => ({ request: host.getArgByIndex(0), response: rawOf(host.getArgByIndex(1)) }),
  rpc: (host) => ({ path: patternOf(host.switchToRpc().getContext()) }),
  ws: (host) => ({
    path: host.switchToWs().getPattern(),
    locale: host.switchToWs().getClient()?.handshake?.headers?.["accept-language"],
  }),
  graphql: (host) => ({
    request: findRequest(host.getArgs().at(-2)),
    path: joinPath(host.getArgs().at(-1)?.path) ?? "",
  }),
};

export function occasionOf(host: ArgumentsHost): Occasion {
  const occasion = READERS[host.getType()]?.(host);
  return { ...occasion, context: { host, request: occasion?.request } };
}
