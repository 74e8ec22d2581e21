import { expectTypeOf } from "vitest";
import { defineCatalog } from "../catalog/index.ts";
import { UserError } from "../fixtures.test-support.ts";
import { type InferError, Ok, type Result } from "../index.ts";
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
  tapErr,
  toTuple,
  withTimeout,
} from "./index.ts";

type NotFound = InferError<typeof UserError.NotFound>;
type Banned = InferError<typeof UserError.Banned>;
declare const a: Result<number, NotFound>;
declare const b: Result<string, Banned>;
const laterB = Promise.resolve(b);

expectTypeOf(all([Ok(1), Ok("a")])).toEqualTypeOf<Result<[number, string], never>>();
expectTypeOf(all([a, b])).toEqualTypeOf<Result<[number, string], NotFound | Banned>>();
expectTypeOf(all([a].slice())).toEqualTypeOf<Result<number[], NotFound>>();
expectTypeOf(all({ a, b })).toEqualTypeOf<Result<{ a: number; b: string }, NotFound | Banned>>();
expectTypeOf(all([a, laterB])).toEqualTypeOf<Promise<Result<[number, string], NotFound | Banned>>>();
expectTypeOf(await all([laterB].slice())).toEqualTypeOf<Result<string[], Banned>>();
expectTypeOf(allErrors([a, b])).toEqualTypeOf<Result<[number, string], (NotFound | Banned)[]>>();
expectTypeOf(any([a, b])).toEqualTypeOf<Result<number | string, (NotFound | Banned)[]>>();
// @ts-expect-error not a Result
void all([1]);

expectTypeOf(map(a, (n) => n > 0)).toEqualTypeOf<Result<boolean, NotFound>>();
expectTypeOf(map(laterB, (text) => text.length)).toEqualTypeOf<Promise<Result<number, Banned>>>();
expectTypeOf(mapErr(a, () => UserError.Banned())).toEqualTypeOf<Result<number, Banned>>();
expectTypeOf(await andThen(a, () => laterB)).toEqualTypeOf<Result<string, NotFound | Banned>>();
expectTypeOf(orElse(a, (error) => (error.id ? Ok(null) : b))).toEqualTypeOf<
  Result<number | null | string, Banned>
>();
expectTypeOf(tapErr(a, console.log)).toEqualTypeOf<Result<number, NotFound>>();
expectTypeOf(
  pipe(
    a,
    (r) => andThen(r, () => b),
    (r) => map(r, (text) => [text]),
  ),
).toEqualTypeOf<Result<string[], NotFound | Banned>>();
expectTypeOf(fromTuple(toTuple(a))).toEqualTypeOf<Result<number, NotFound>>();

const [data, error] = await toTuple(laterB);
if (!error) expectTypeOf(data).toEqualTypeOf<string>();

expectTypeOf(
  gen(function* ($) {
    const n = yield* $(a);
    return n > 0 ? Ok([n]) : UserError.Banned();
  }),
).toEqualTypeOf<Result<number[], NotFound | Banned>>();
expectTypeOf(
  gen(async function* ($) {
    return { n: yield* $(a), text: yield* $(laterB) };
  }),
).toEqualTypeOf<Promise<Result<{ n: number; text: string }, NotFound | Banned>>>();
void gen(function* ($) {
  // @ts-expect-error a promise needs an async body
  yield* $(laterB);
});

// A clean-up changes neither the data's type nor the errors'.
expectTypeOf(
  gen(async function* ($) {
    $.onErr(() => laterB);
    return yield* $(a);
  }),
).toEqualTypeOf<Promise<Result<number, NotFound>>>();
void gen(function* ($) {
  // @ts-expect-error the clean-up was already called
  $.onErr(b);
});
export function borrow<T, U, E>(
  take: Result<T, E>,
  use: (held: T) => Promise<Result<U, E>>,
  giveBack: (held: T) => unknown,
): Promise<Result<U, E>> {
  return gen(async function* ($) {
    const held = yield* $(take);
    $.onErr(() => giveBack(held));
    return use(held);
  });
}

// The type of `$` can be named.
export const step = ($: Parameters<Parameters<typeof gen>[0]>[0]): unknown => $(a);

// The body may return plain data, or a Result with more keys than its two.
type Row = { id: number; data: number | null; error: NotFound | null };
type Extended = Result<number, NotFound> & { values?: object };
// An event has the type of an error, so the compiler cannot refuse a bare error. The linter finds one.
type Shipped = { readonly name: "Order.Shipped"; readonly message: string };
declare const values: { row: Row; extended: Extended; event: Shipped };
expectTypeOf(
  gen(function* () {
    return values.row;
  }),
).toEqualTypeOf<Result<Row, never>>();
expectTypeOf(
  gen(function* () {
    return values.extended;
  }),
).toEqualTypeOf<Result<number, NotFound>>();
expectTypeOf(
  gen(function* () {
    return values.event;
  }),
).toEqualTypeOf<Result<Shipped, never>>();

const { isRetryable } = defineCatalog({ errors: [], rules: {} });
const { signal } = new AbortController();
expectTypeOf(await retry(() => laterB, { when: isRetryable })).toEqualTypeOf<Result<string, Banned>>();
expectTypeOf(await retry(() => a, { signal, when: (e) => e.id === "" })).toEqualTypeOf<
  Result<number, NotFound | FlowAborted>
>();
expectTypeOf(await withTimeout(() => laterB, 1)).toEqualTypeOf<Result<string, Banned | FlowTimedOut>>();
