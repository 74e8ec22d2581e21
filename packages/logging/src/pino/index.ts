export type { PinoHooks } from "./hooks.ts";
export { createPinoHooks, pinoHooks } from "./hooks.ts";
export type { PinoSerializers } from "./serializers.ts";
export { createPinoSerializers, pinoSerializers } from "./serializers.ts";
export { pinoSink } from "./sink.ts";
