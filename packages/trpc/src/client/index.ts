export { fromTrpc } from "./from-trpc.ts";
