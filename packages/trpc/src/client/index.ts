export { createTrpcFetch } from "./fetch.ts";
export { fromTrpc } from "./from-trpc.ts";
export { signalLink } from "./signal-link.ts";
