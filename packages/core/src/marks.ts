// How two copies of the library, such as its ESM and CommonJS builds, find what they must share.

/** The registered symbol under which a mark is kept. Each mark is described where it is made. */
export function markKey(name: string): symbol {
  return Symbol.for(`mishap.${name}`);
}

/** A value that all copies share, if one has made it. */
export function findShared<Shared>(key: symbol): Shared | undefined {
  return (globalThis as Record<symbol, Shared | undefined>)[key];
}

/** Gives a new value to all copies. Where the global object is frozen, it stays this copy's own. */
export function share<Shared>(key: symbol, value: Shared): Shared {
  Reflect.defineProperty(globalThis, key, { value, configurable: true });
  return value;
}
