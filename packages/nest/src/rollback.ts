import { AsyncLocalStorage } from "node:async_hooks";
import { rollbackOnErr, type Throwing } from "@mishap/core/flow";

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A method decorator, however its library has typed the arguments. */
// biome-ignore lint/suspicious/noConfusingVoidType: most decorators return nothing
type Decorator = (target: never, key: never, descriptor: never) => PropertyDescriptor | void;

const USAGE = "RollbackOnErr takes a decorator that wraps the method, as in @RollbackOnErr(Transactional())";

/** Nest keeps a route's path, guards and the like on the method's function, and finds its parameters by its name. */
function copyMetadata(wrapper: Method, method: Method, decorated = method): void {
  for (const source of [method, decorated])
    for (const key of Reflect.getMetadataKeys(source))
      Reflect.defineMetadata(key, Reflect.getMetadata(key, source), wrapper);
  for (const key of ["name", "length"] as const) Object.defineProperty(wrapper, key, { value: method[key] });
}

/**
 * Applies a decorator that reacts only to throws, such as `Transactional()`, to a method that returns a Result.
 * The decorator sees a throw in place of an `Err`, and the caller gets that `Err`, so the method keeps its type.
 * It is `rollbackOnErr` for decorators: any other throw goes through, and a failed rollback is an `AggregateError`.
 *
 * @example
 * ```ts
 * import { RollbackOnErr } from "@mishap/nest";
 * import { Transactional } from "@nestjs-cls/transactional";
 *
 * export const InTransaction = () => RollbackOnErr(Transactional()); // a decorator for a service's method
 * ```
 */
export function RollbackOnErr(decorator: Decorator): MethodDecorator {
  if (typeof decorator !== "function") throw new TypeError(USAGE);

  return (target, key, descriptor: PropertyDescriptor) => {
    const method: Method = descriptor?.value;
    if (typeof method !== "function")
      throw new TypeError(`RollbackOnErr is for methods, and ${String(key)} is not one`);
    // The decorator is applied once, and each call has a `throwing` of its own, which must pass through it unseen.
    const calls = new AsyncLocalStorage<Throwing>();

    const inner: Method = function (...args) {
      // If the decorator has lost the async context, an `Err` still rolls back, and reaches the caller as a throw.
      const throwing = calls.getStore() ?? rollbackOnErr((unowned) => unowned);
      return throwing(method).apply(this, args);
    };
    copyMetadata(inner, method);

    const given = { ...descriptor, value: inner };
    const decorated: unknown = (decorator(target as never, key as never, given as never) ?? given).value;
    // A decorator that only sets metadata runs its transaction outside this wrapper, where an `Err` would commit.
    if (typeof decorated !== "function" || decorated === inner) throw new TypeError(USAGE);

    const outer: Method = function (...args) {
      return rollbackOnErr((throwing) => calls.run(throwing, () => decorated.apply(this, args)));
    };
    copyMetadata(outer, inner, decorated as Method);
    descriptor.value = outer;
  };
}
