import { Err, Ok, type Result } from "../result/result.ts";
import { after, type DataOf, type ErrorOf, type Input } from "./awaitable.ts";

type Tuple<T, E> = [data: T, error: null] | [data: null, error: E];
type AnyTuple = readonly [unknown, unknown];

type ToTuple<R> = R extends PromiseLike<unknown> ? Promise<Tuple<DataOf<R>, ErrorOf<R>>> : never;
type DataIn<T> = T extends readonly [infer Data, null | undefined] ? Data : never;
type FromTuple<T extends AnyTuple> = Result<
  [DataIn<T>] extends [never] ? NonNullable<T[0]> : DataIn<T>,
  NonNullable<T[1]>
>;

/** Refuses a generic tuple, whose `FromTuple` cannot be worked out, so that the later overloads take it. */
type NotGeneric<T> = [DataIn<T>] extends [infer _] ? unknown : never;

/**
 * A Result as `[data, null]` or `[null, error]`.
 *
 * @example
 * ```ts
 * import { toTuple } from "@mishap/core/flow";
 * import { findUser } from "./users.ts";
 *
 * const [user, error] = await toTuple(findUser("1"));
 * ```
 */
export function toTuple<R extends Input>(
  result: R,
): [ToTuple<R>] extends [never] ? Tuple<DataOf<R>, ErrorOf<R>> : ToTuple<R>;
export function toTuple(input: Input): unknown {
  return after(input, ({ data, error }) => (error === null ? [data, null] : [null, error]));
}

/**
 * `[data, null]` or `[null, error]` as a Result. An `undefined` error is no error.
 *
 * @example
 * ```ts
 * import { fromTuple } from "@mishap/core/flow";
 *
 * declare function parsePort(text: string): [number, null] | [null, Error];
 * const { data: port, error } = fromTuple(parsePort("80"));
 * ```
 */
export function fromTuple<T extends AnyTuple>(tuple: T & NotGeneric<T>): FromTuple<T>;
export function fromTuple<T extends AnyTuple>(tuple: PromiseLike<T> & NotGeneric<T>): Promise<FromTuple<T>>;
export function fromTuple<T, E>(tuple: readonly [T | null, E | null]): Result<T, NonNullable<E>>;
export function fromTuple<T, E>(
  tuple: PromiseLike<readonly [T | null, E | null]>,
): Promise<Result<T, NonNullable<E>>>;
export function fromTuple(input: AnyTuple | PromiseLike<AnyTuple>): unknown {
  return after(input, ([data, error]) => (error == null ? Ok(data) : Err(error)));
}
