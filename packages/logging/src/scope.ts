export type Fields = Readonly<Record<string, unknown>>;

type Storage = { getStore(): Fields | undefined; run<T>(fields: Fields, work: () => T): T };

/**
 * Where a logger finds the fields of `withErrorContext`, whichever copy of this package set them.
 * `/context` fills it in on first use, so that the main entry imports nothing of Node's.
 */
export const STORAGE: unique symbol = /* @__PURE__ */ Symbol.for("mishap.log-context");

export const shared = globalThis as { [STORAGE]?: Storage };
