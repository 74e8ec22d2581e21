// How two copies of the library, such as its ESM and CommonJS builds, find what they must share.

/** The registered symbol under which a mark is kept. Each mark is described where it is made. */
export function markKey(name: string): symbol {
  return Symbol.for(`mishap.${name}`);
}

/** The one value that all copies keep under a name. Where the global object is frozen, it stays this copy's own. */
export function shared<Value>(name: string, initial: Value): Value {
  const key = markKey(name);
  if (!(key in globalThis)) Reflect.defineProperty(globalThis, key, { value: initial, configurable: true });
  return (globalThis as Record<symbol, Value | undefined>)[key] ?? initial;
}
