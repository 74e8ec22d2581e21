import { TracerProvider } from "@opentelemetry/sdk-trace";

/** A real tracer provider that gives each ended span to `onEnd`. */
export function createTracer(onEnd) {
  const idle = async () => {};
  return new TracerProvider({ spanProcessors: [{ onStart() {}, onEnd, forceFlush: idle, shutdown: idle }] });
}
