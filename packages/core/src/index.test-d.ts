import { expectTypeOf } from "vitest";
import { UserError } from "./fixtures.test-support.ts";
import {
  type Brand,
  defineErrors,
  Err,
  type InferError,
  type InferErrors,
  isErr,
  isErrorOf,
  isOk,
  match,
  Ok,
  partitionResults,
  type Result,
  resolve,
  tryAsync,
  trySync,
  type Unexpected,
  type UnwrapErr,
  type UnwrapOk,
  unwrap,
  unwrapOr,
} from "./index.ts";
import { expectErr, expectOk } from "./testing/index.ts";

type UserError = InferErrors<typeof UserError>;
type NotFound = InferError<typeof UserError.NotFound>;
expectTypeOf<NotFound>().toEqualTypeOf<{
  readonly name: "User.NotFound";
  readonly message: string;
  readonly id: string;
}>();
expectTypeOf(defineErrors({ Bare: () => ({ message: "" }) }).Bare().error.name).toEqualTypeOf<"Bare">();

// Three errors on three branches, unannotated.
function find(id: string) {
  if (id === "a") return UserError.NotFound({ id });
  if (id === "b") return UserError.SaveFailed({ cause: id });
  if (id === "c") return UserError.Banned();
  return Ok({ id });
}
expectTypeOf<UnwrapErr<ReturnType<typeof find>>>().toEqualTypeOf<UserError>();
expectTypeOf<UnwrapOk<ReturnType<typeof find>>>().toEqualTypeOf<{ id: string }>();

export function narrows(falsy: Result<0 | "" | null, UserError>, unknownValue: unknown) {
  const { data, error } = find("");
  if (error) return;
  expectTypeOf(data).toEqualTypeOf<{ id: string }>();
  if (isOk(falsy)) expectTypeOf(falsy.data).toEqualTypeOf<0 | "" | null>();
  else expectTypeOf(falsy.error).toEqualTypeOf<UserError>();
  if (isErr(falsy)) expectTypeOf(falsy.error).toEqualTypeOf<UserError>();
  if (isErrorOf(unknownValue, UserError.NotFound)) expectTypeOf(unknownValue).toEqualTypeOf<NotFound>();
  if (isErrorOf(unknownValue, UserError)) expectTypeOf(unknownValue).toEqualTypeOf<UserError>();
}

// Generic code narrows too.
export function dataOrError<T, E>(result: Result<T, E>): [T] | [null, E] {
  if (isErr(result)) return [null, result.error];
  return [result.data];
}
export function errorOrData<T, E>(result: Result<T, E>): [T] | [null, E] {
  if (isOk(result)) return [result.data];
  return [null, result.error];
}
export const open = <T, E>(result: Result<T, E>): T => unwrap(result);
export const load = <T>(work: () => Promise<T>): Promise<Result<T, Unexpected>> => tryAsync({ try: work });
export const compute = <T>(work: () => T): Result<T, Unexpected> => trySync({ try: work });

// @ts-expect-error it would read as a success
void Err(null);
// @ts-expect-error it would read as a success
void Err(undefined);
// @ts-expect-error a variant cannot set its name
defineErrors({ A: () => ({ message: "", name: "B" }) });
// @ts-expect-error a variant needs a message
defineErrors("N", { A: () => ({ id: 1 }) });
// @ts-expect-error errors are readonly
UserError.Banned().error.message = "";

expectTypeOf(trySync({ try: () => 1 })).toEqualTypeOf<Result<number, Unexpected>>();
expectTypeOf(trySync({ try: () => 1, catch: () => Ok("none") })).toEqualTypeOf<Ok<number | string>>();
expectTypeOf(trySync({ try: () => JSON.parse("1") }).error).toEqualTypeOf<Unexpected | null>();
expectTypeOf(tryAsync({ try: async () => 1, catch: () => UserError.NotFound({ id: "" }) })).toEqualTypeOf<
  Promise<Result<number, NotFound>>
>();
expectTypeOf(
  tryAsync({ try: async () => 1, catch: (e) => (e ? Ok(0) : UserError.NotFound({ id: "" })) }),
).toEqualTypeOf<Promise<Result<number, NotFound>>>();
// @ts-expect-error a promise needs tryAsync
void trySync({ try: async () => 1 });
// @ts-expect-error catch returns a Result
void trySync({ try: () => 1, catch: () => "oops" });

expectTypeOf(unwrap(find(""))).toEqualTypeOf<{ id: string }>();
expectTypeOf(unwrapOr(find(""), null)).toEqualTypeOf<{ id: string } | null>();
expectTypeOf(resolve(1 as number | Result<string, UserError>)).toEqualTypeOf<number | string>();
expectTypeOf(partitionResults([find("")]).oks).toEqualTypeOf<Ok<{ id: string }>[]>();
expectTypeOf(expectOk(find(""))).toEqualTypeOf<{ id: string }>();
expectTypeOf(expectErr(find(""), "User.NotFound")).toEqualTypeOf<NotFound>();
// @ts-expect-error no such error
expectErr(find(""), "Cart.Empty");

declare const error: UserError;
expectTypeOf(
  match(error, { "User.NotFound": (e) => e.id, "User.SaveFailed": () => 1, "User.Banned": () => 1 }),
).toEqualTypeOf<string | number>();
expectTypeOf(match(error, { "User.NotFound": (e) => e.id, _: (e) => e.message })).toEqualTypeOf<string>();
// @ts-expect-error two names have no handler
match(error, { "User.NotFound": (e) => e.id });
// @ts-expect-error no such name
match(error, { "User.Typo": () => 1, _: () => 2 });

type UserId = string & Brand<"UserId">;
type AdminId = UserId & Brand<"AdminId">;
expectTypeOf<AdminId>().toExtend<UserId>();
expectTypeOf<UserId>().not.toExtend<AdminId>();
expectTypeOf<string>().not.toExtend<UserId>();

// Unannotated unions narrow through the guards.
const found = find("");
if (isErr(found)) expectTypeOf(found.error).toEqualTypeOf<UserError>();
else expectTypeOf(found.data).toEqualTypeOf<{ id: string }>();
if (isOk(found)) expectTypeOf(found.data).toEqualTypeOf<{ id: string }>();
else expectTypeOf(found.error).toEqualTypeOf<UserError>();
expectTypeOf(trySync({ try: () => console.log() }).error).toEqualTypeOf<Unexpected | null>();
