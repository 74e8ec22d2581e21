// Every function can be called from generic code with a written return type.
import { expectTypeOf } from "vitest";
import { type ClientError, fetchResult, fromResponse } from "./client/index.ts";
import { UserError } from "./fixtures.test-support.ts";
import {
  all,
  allErrors,
  andThen,
  any,
  type FlowAborted,
  type FlowTimedOut,
  fromTuple,
  gen,
  map,
  mapErr,
  orElse,
  pipe,
  retry,
  tap,
  tapErr,
  toTuple,
  withTimeout,
} from "./flow/index.ts";
import {
  Err,
  type InferError,
  isErr,
  isOk,
  match,
  Ok,
  partitionResults,
  type Result,
  resolve,
  type TaggedError,
  tryAsync,
  trySync,
  type Unexpected,
  unwrap,
  unwrapOr,
} from "./index.ts";
import { expectErr, expectOk } from "./testing/index.ts";

export async function generic<T, U, E extends TaggedError, F extends TaggedError>(
  r: Result<T, E>,
  other: Result<U, F>,
  later: Promise<Result<T, E>>,
  list: Result<T, E>[],
  change: (data: T) => U,
  changeLater: (data: T) => Promise<U>,
  swap: (error: E) => F,
  step: (data: T) => Result<U, F>,
  signal: AbortSignal,
) {
  map(r, (x) => [x]) satisfies Result<T[], E>;
  map(r, change) satisfies Result<U, E>;
  map(later, change) satisfies Promise<Result<U, E>>;
  (await map(r, changeLater)) satisfies Result<U, E>;
  // @ts-expect-error an async step may give a promise
  map(r, changeLater) satisfies Result<U, E>;
  // @ts-expect-error the data has changed
  map(r, change) satisfies Result<T, E>;
  mapErr(r, swap) satisfies Result<T, F>;
  mapErr(later, (error) => ({ inner: error })) satisfies Promise<Result<T, { inner: E }>>;
  mapErr(r, () => UserError.Banned()) satisfies Result<T, Banned>;
  mapErr(r, (error) => Err(swap(error))) satisfies Result<T, F>;
  andThen(r, step) satisfies Result<U, E | F>;
  andThen(r, (x) => Ok([x])) satisfies Result<T[], E>;
  andThen(later, async (x) => step(x)) satisfies Promise<Result<U, E | F>>;
  // @ts-expect-error the step's error is missing
  andThen(r, step) satisfies Result<U, E>;
  orElse(r, () => other) satisfies Result<T | U, F>;
  orElse(r, (error) => Ok(error.name)) satisfies Result<T | string, never>;
  tap(r, change) satisfies Result<T, E>;
  tapErr(r, swap) satisfies Result<T, E>;
  tapErr(later, console.log) satisfies Promise<Result<T, E>>;
  pipe(
    r,
    (x) => map(x, change),
    (x) => mapErr(x, swap),
  ) satisfies Result<U, F>;
  all(list) satisfies Result<T[], E>;
  all([r, other]) satisfies Result<[T, U], E | F>;
  all({ r, other }) satisfies Result<{ r: T; other: U }, E | F>;
  all([later, other]) satisfies Promise<Result<[T, U], E | F>>;
  (await all([later].slice())) satisfies Result<T[], E>;
  allErrors(list) satisfies Result<T[], E[]>;
  any(list) satisfies Result<T, E[]>;
  any([r, other]) satisfies Result<T | U, (E | F)[]>;
  gen(function* ($) {
    return Ok([yield* $(r), yield* $(other)] as const);
  }) satisfies Result<readonly [T, U], E | F>;
  gen(async function* ($) {
    return step(yield* $(later));
  }) satisfies Promise<Result<U, E | F>>;
  gen(function* ($) {
    return Ok(change(yield* $(r)));
  }) satisfies Result<U, E>;
  retry(() => later, { when: (error) => error.name === "" }) satisfies Promise<Result<T, E>>;
  retry(() => r, { signal }) satisfies Promise<Result<T, E | FlowAborted>>;
  withTimeout(() => later, 1) satisfies Promise<Result<T, E | FlowTimedOut>>;
  withTimeout(() => r, 1, { signal }) satisfies Promise<Result<T, E | FlowTimedOut | FlowAborted>>;
  toTuple(r) satisfies [T, null] | [null, E];
  toTuple(later) satisfies Promise<[T, null] | [null, E]>;
  fromTuple(toTuple(r)) satisfies Result<T, E>;
  fromTuple(toTuple(later)) satisfies Promise<Result<T, E>>;

  [unwrap(r), resolve(r), expectOk(r), unwrapOr(r, unwrap(r))] satisfies T[];
  expectErr(r) satisfies E;
  partitionResults(list) satisfies { oks: Ok<T>[]; errs: Err<E>[] };
  trySync({ try: () => unwrap(r) }) satisfies Result<T, Unexpected>;
  trySync({ try: () => unwrap(r), catch: () => Err(expectErr(r) as E) }) satisfies Result<T, E>;
  tryAsync({ try: () => changeLater(unwrap(r)) }) satisfies Promise<Result<U, Unexpected>>;
  tryAsync({ try: () => changeLater(unwrap(r)), catch: () => Err(expectErr(r) as E) }) satisfies Promise<
    Result<U, E>
  >;
  fromResponse<T, E>(fetch("/")) satisfies Promise<Result<T, E | ClientError>>;
  fetchResult<T, E>("/") satisfies Promise<Result<T, E | ClientError>>;
  if (isErr(r)) return match(r.error as TaggedError, { _: (error) => error.message });
  return r.data satisfies T;
}

export function unconstrained<T, E>(r: Result<T, E>): Result<T[], E> {
  return isOk(r) ? andThen(r, (x) => all([Ok(x)])) : map(r, (x) => [x]);
}

type Banned = InferError<typeof UserError.Banned>;
declare const banned: Result<number, Banned>;

// A wrapper over the Result's own type stays exact.
const logged = <R extends Result<unknown, unknown>>(result: R) => tap(result, () => {});
expectTypeOf(logged(banned)).toEqualTypeOf<Result<number, Banned>>();

// So does concrete code, whatever its branches are made of.
declare const spelled: { data: number; error: null } | { data: null; error: Banned };
declare const many: Ok<string> | Ok<number | null> | Err<Banned> | Err<Unexpected>;
expectTypeOf(map(spelled, (n) => [n])).toEqualTypeOf<Result<number[], Banned>>();
expectTypeOf(map(many, (n) => [n])).toEqualTypeOf<Result<(string | number | null)[], Banned | Unexpected>>();
expectTypeOf(andThen(banned, () => many)).toEqualTypeOf<
  Result<string | number | null, Banned | Unexpected>
>();
expectTypeOf(all([spelled, many])).toEqualTypeOf<
  Result<[number, string | number | null], Banned | Unexpected>
>();
expectTypeOf(map(banned, (n) => JSON.parse(`${n}`)).error).toEqualTypeOf<Banned | null>();
expectTypeOf(map(banned, async (n) => n)).toEqualTypeOf<
  Result<number, Banned> | Promise<Result<number, Banned>>
>();
expectTypeOf(mapErr(many, (error) => (error.message ? UserError.Banned() : Err(1)))).toEqualTypeOf<
  Result<string | number | null, Banned | number>
>();
expectTypeOf(map(banned, (n) => (n ? Promise.resolve(1) : "a"))).toEqualTypeOf<
  Result<number | "a", Banned> | Promise<Result<number | "a", Banned>>
>();
expectTypeOf([banned].map(expectOk)).toEqualTypeOf<number[]>();
expectTypeOf(pipe([banned], all)).toEqualTypeOf<Result<number[], Banned>>();
expectTypeOf(fromTuple([1, null] as [number, null] | [null, Banned])).toEqualTypeOf<Result<number, Banned>>();
expectTypeOf(fromTuple([1, undefined] as [number | undefined, Banned | undefined])).toEqualTypeOf<
  Result<number, Banned>
>();
expectTypeOf(fromTuple([1, null] as [number, null])).toEqualTypeOf<Result<number, never>>();
expectTypeOf(fromTuple([null, 1] as [null, number])).toEqualTypeOf<Result<never, number>>();
