import { defineErrors } from "./index.ts";

export const UserError = defineErrors("User", {
  NotFound: ({ id }: { id: string }) => ({ message: `No user ${id}`, id }),
  SaveFailed: ({ cause }: { cause: unknown }) => ({ message: "Could not save the user", cause }),
  Banned: () => ({ message: "Banned" }),
});

/** Values that throw when they are looked at, or that have no text. */
export function hostileValues(): unknown[] {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const circular: unknown[] = [];
  circular.push(circular);
  const fail = (): never => {
    throw new Error("trap");
  };
  const getters = Object.fromEntries(
    ["name", "message", "cause", "errors", "stack", "error", "data", "code"].map((key) => [
      key,
      { get: fail, enumerable: true },
    ]),
  );
  return [
    proxy,
    circular,
    Object.create(null),
    Symbol("s"),
    10n,
    undefined,
    null,
    Number.NaN,
    fail,
    Object.defineProperties({}, getters),
    Object.defineProperties(Object.create(Error.prototype), getters),
    new Proxy({}, { get: fail, has: fail, ownKeys: fail, getPrototypeOf: fail }),
  ];
}
