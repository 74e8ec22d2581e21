import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import type { Result, Unexpected } from "../index.ts";
import { decodeError, type ValidationFailed, validate } from "./index.ts";

expectTypeOf(validate(z.string().transform(Number), "")).toEqualTypeOf<Result<number, ValidationFailed>>();
expectTypeOf(validate(v.number(), "")).toEqualTypeOf<Result<number, ValidationFailed>>();
expectTypeOf(validate(type("number"), "")).toEqualTypeOf<Result<number, ValidationFailed>>();

const error = decodeError(
  { ReadFailed: z.object({ path: z.string() }), Locked: v.object({}), Empty: z.object({}) },
  null,
);
expectTypeOf(error.name).toEqualTypeOf<"ReadFailed" | "Locked" | "Empty" | Unexpected["name"]>();
expectTypeOf(error.message).toEqualTypeOf<string>();
if (error.name === "ReadFailed") expectTypeOf(error.path).toEqualTypeOf<string>();
