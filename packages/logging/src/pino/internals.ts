// What pino keeps under symbols. Where one is missing, as in a browser, pino's defaults are assumed.

export type Serializers = Readonly<Record<string, ((value: unknown) => unknown) | undefined>>;

/** pino documents this symbol. */
export const SERIALIZERS: unique symbol = /* @__PURE__ */ Symbol.for("pino.serializers");

/** The logger's `errorKey` option. Its symbol is not registered, and the app may have several copies of pino. */
export function readErrorKey(logger: object): string {
  for (let holder: object | null = logger; holder; holder = Object.getPrototypeOf(holder)) {
    const key = Object.getOwnPropertySymbols(holder).find(
      ({ description }) => description === "pino.errorKey",
    );
    if (key) return (holder as Record<symbol, string>)[key] ?? "err";
  }
  return "err";
}

/** pino's own `err` serializer, which would flatten the causes of an error that is serialized already. */
export function isStandard(serializer: (value: unknown) => unknown): boolean {
  return serializer.name === "errSerializer";
}
