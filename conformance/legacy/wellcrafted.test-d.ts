import { type Brand, Err, fromThrown, resolve, type TaggedError, unwrap, unwrapOr } from "@mishap/core";
import { expectErr, expectOk } from "@mishap/core/testing";
import { expectTypeOf } from "vitest";
import type { Brand as TheirBrand } from "wellcrafted/brand";
import { type AnyTaggedError, defineErrors, type InferErrors } from "wellcrafted/error";
import { type Result, tryAsync } from "wellcrafted/result";

const FileError = defineErrors({ Gone: () => ({ message: "Gone" }) });
type FileError = InferErrors<typeof FileError>;
declare const text: Result<string, FileError>;
declare const maybe: Result<string | null, FileError>;
declare const thrown: unknown;

expectTypeOf(unwrap(text)).toEqualTypeOf<string>();
expectTypeOf(unwrapOr(text, 0 as number)).toEqualTypeOf<string | number>();
expectTypeOf(resolve(text)).toEqualTypeOf<string>();
expectTypeOf(expectOk(text)).toEqualTypeOf<string>();
expectTypeOf(expectErr(text)).toEqualTypeOf<FileError>();
expectTypeOf(unwrap(await tryAsync({ try: async () => 1, catch: FileError.Gone }))).toEqualTypeOf<number>();

// A `null` that is data stays.
expectTypeOf(unwrap(maybe)).toEqualTypeOf<string | null>();
expectTypeOf(expectOk(maybe)).toEqualTypeOf<string | null>();

// The differences that the migration guide lists.
// @ts-expect-error it may be null
void Err(thrown);
void Err(fromThrown(thrown));
expectTypeOf<AnyTaggedError>().toExtend<TaggedError>();
expectTypeOf<string & TheirBrand<"Id">>().not.toExtend<string & Brand<"Id">>();
