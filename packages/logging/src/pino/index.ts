export { createPinoSerializers, pinoSerializers } from "./serializers.ts";
export { pinoSink } from "./sink.ts";
