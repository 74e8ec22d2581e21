import { expectTypeOf } from "vitest";
import { defineErrors } from "../index.ts";

const Upstream = defineErrors("Upstream", {
  404: () => ({ message: "Not found" }),
  Fixed: (count?: number) => ({ message: "Fixed" as const, ...(count && { count }) }),
});

// A numeric key is a name too.
expectTypeOf(Upstream[404]().error.name).toEqualTypeOf<"Upstream.404">();

// The short form that a hover shows keeps a literal message and an optional field.
expectTypeOf(Upstream.Fixed().error.message).toEqualTypeOf<"Fixed">();
expectTypeOf(Upstream.Fixed().error.count).toEqualTypeOf<number | undefined>();
