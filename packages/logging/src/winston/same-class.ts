import type { Redactor } from "../redact/redactor.ts";

type Loose = Record<string, unknown>;

/**
 * Gives the redacted copy of an error that error's class, since the app's formats test `instanceof`.
 * The class's getters and methods may need its private fields, so they run on the original, and are redacted too.
 */
export function withClassOf<T extends object>(copy: T, original: Error, redactor: Redactor): T {
  const source = original as unknown as Loose;
  const shadow = (key: string, value: unknown): unknown =>
    Object.hasOwn(copy, key) ||
    Object.defineProperty(copy, key, { value, writable: true, configurable: true });

  function forward(key: string): void {
    if (Object.hasOwn(copy, key)) return;
    Object.defineProperty(copy, key, {
      configurable: true,
      get() {
        const member = source[key];
        if (typeof member !== "function") return member === undefined ? member : redactor.value(member);
        return (...args: unknown[]) => redactor.value(member.apply(original, args));
      },
      set: (value) => Object.defineProperty(copy, key, { value, writable: true, enumerable: true }),
    });
  }

  // The class's `toJSON` has run already, to make the copy.
  shadow("toJSON", undefined);
  shadow("name", original.name);
  if ("cause" in original) forward("cause");
  const prototype: object = Object.getPrototypeOf(original);
  // The last two are `Error`'s and `Object`'s, of whichever realm.
  const classes: object[] = [];
  for (let link: object | null = prototype; link; link = Object.getPrototypeOf(link)) classes.push(link);
  for (const link of classes.slice(0, -2))
    for (const key of Object.getOwnPropertyNames(link)) if (key !== "constructor") forward(key);
  return Object.setPrototypeOf(copy, prototype);
}
