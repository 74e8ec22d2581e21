export type Fields = Readonly<Record<string, unknown>>;

/**
 * How a logger finds the fields of `withErrorContext`. `/context` fills it in on first use,
 * so that the main entry imports nothing of Node's.
 */
export const scope: {
  storage?: { getStore(): Fields | undefined; run<T>(fields: Fields, work: () => T): T };
} = {};
