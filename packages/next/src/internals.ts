// What Next.js is doing around the current call. No public API tells without turning a static route dynamic,
// so this file reads two of Next's own stores. Outside Next.js there are none, and nothing is cached.
import { fromThrown, type Unexpected } from "@mishap/core";

/** Next.js makes one for each request or prerender. Only version 16 keeps the errors. */
type Work = { readonly route?: string; readonly reactServerErrorsByDigest?: ReadonlyMap<unknown, unknown> };

type Storage<Store> = { getStore(): Store | undefined; exit<T>(callback: () => T): T };

let works: Storage<Work> | undefined;
let units: Storage<{ readonly type: string }> | undefined;

/** Makes the other functions here work. Never rejects. */
export async function loadStores(): Promise<void> {
  // Next.js sets this global as it starts. A store that is imported before then is broken for the whole process.
  if (units || !("AsyncLocalStorage" in globalThis)) return;
  try {
    works = (await import("next/dist/server/app-render/work-async-storage.external.js")).workAsyncStorage;
    units = (await import("next/dist/server/app-render/work-unit-async-storage.external.js"))
      .workUnitAsyncStorage;
  } catch {
    // A test runner may refuse `import()`.
  }
}

/** The same object for all the code that runs for one request. */
export function currentWork(): Work | undefined {
  return works?.getStore();
}

/** Whether Next.js will keep what is returned here: in a prerender, `"use cache"` or `unstable_cache`. */
export function isCaching(): boolean {
  return (units?.getStore()?.type ?? "request") !== "request";
}

/** With Cache Components, a prerender fails if it reads the clock or a random number, as every report does. */
export function outsidePrerender<T>(callback: () => T): T {
  return units && isCaching() ? units.exit(callback) : callback();
}

/** What comes out of `"use cache"` is a copy of the error, which in production has only the `digest`. */
export function findOriginal(thrown: unknown): unknown {
  try {
    const { name, cause } = fromThrown(thrown) as Unexpected;
    const digest = name === "Unexpected" && (cause as { digest?: unknown } | undefined)?.digest;
    return currentWork()?.reactServerErrorsByDigest?.get(digest) ?? thrown;
  } catch {
    // Any value can be thrown, also one that cannot be read.
    return thrown;
  }
}
