// All reliance on Next's private parts. No public API tells what Next.js is doing around the current call
// without turning a static route dynamic, so this file reads two of its stores. Outside Next.js there are none.
// The adapter's one patch is not on Next.js: `unwrap` has the kit's `mapInPlace` change the promises in its data.
import { fromThrown, type Unexpected } from "@mishap/core";
import { isNativeError } from "@mishap/core/adapter";

/** Next.js makes one for each request or prerender. Only version 16 keeps the errors. */
type Work = {
  /** The route's file, such as `/(shop)/users/[id]/page`. */
  readonly page?: string;
  readonly route?: string;
  readonly reactServerErrorsByDigest?: ReadonlyMap<unknown, unknown>;
};

type Storage<Store> = { getStore(): Store | undefined; exit<T>(callback: () => T): T };

declare const process: { env: { NEXT_RUNTIME?: string } } | undefined;

let works: Storage<Work> | undefined;
let units: Storage<{ readonly type?: string }> | undefined;
let loading: Promise<void> | undefined;
let hasWarned = false;

function warnOnce(reason: unknown): void {
  // A test runner may have Next's globals and still refuse `import()`. Only a Next.js server has this variable.
  if (hasWarned || typeof process === "undefined" || !process.env.NEXT_RUNTIME) return;
  hasWarned = true;
  console.warn(
    "[mishap] @mishap/next cannot read the request stores of this version of Next.js. A static route may cache a 5xx, " +
      "a failure may be reported twice, and reports may lack their route. Update @mishap/next.",
    reason,
  );
}

function checkStorage<Store>(storage: Storage<Store> | undefined): Storage<Store> {
  if (typeof storage?.getStore === "function" && typeof storage.exit === "function") return storage;
  throw new TypeError("A store is no AsyncLocalStorage");
}

async function importStores(): Promise<void> {
  const work = await import("next/dist/server/app-render/work-async-storage.external.js");
  works = checkStorage<Work>(work.workAsyncStorage);
  const unit = await import("next/dist/server/app-render/work-unit-async-storage.external.js");
  units = checkStorage(unit.workUnitAsyncStorage);
}

/** Makes the other functions here work. Never rejects. */
export async function loadStores(): Promise<void> {
  // Next.js sets this global as it starts. A store that is imported before then is broken for the whole process.
  if ("AsyncLocalStorage" in globalThis) loading ??= importStores().catch(warnOnce);
  return loading;
}

/** The same object for all the code that runs for one request. */
export function currentWork(): Work | undefined {
  return works?.getStore();
}

/** The pattern of the page or route handler that is running, such as `/users/[id]`. */
export function currentRoute(): string | undefined {
  const work = currentWork();
  if (!work) return undefined;
  if (typeof work.route !== "string" || typeof work.page !== "string")
    warnOnce("A request's store has no route");
  // A proxy runs before any route has matched, with the made-up page "/".
  return work.page === "/" ? undefined : work.route;
}

/** Whether Next.js will keep what is returned here: in a prerender, `"use cache"` or `unstable_cache`. */
export function isCaching(): boolean {
  const unit = units?.getStore();
  if (unit && typeof unit.type !== "string") warnOnce("A render's store has no type");
  return (unit?.type ?? "request") !== "request";
}

/** With Cache Components, a prerender fails if it reads the clock or a random number, as every report does. */
export function outsidePrerender<T>(callback: () => T): T {
  return units && isCaching() ? units.exit(callback) : callback();
}

/** What comes out of `"use cache"` is a copy of the error, which in production has only the `digest`. */
export function findOriginal(thrown: unknown): unknown {
  try {
    const { name, cause } = fromThrown(thrown) as Unexpected;
    // Only an `Error` counts, which neither JSON nor a row with a `digest` column is.
    const digest = name === "Unexpected" && isNativeError(cause) && (cause as { digest?: unknown }).digest;
    return currentWork()?.reactServerErrorsByDigest?.get(digest) ?? thrown;
  } catch {
    // Any value can be thrown, also one that cannot be read.
    return thrown;
  }
}
