import { expectTypeOf } from "vitest";
import { z } from "zod";
import { UserError } from "../fixtures.test-support.ts";
import { defineErrors } from "../index.ts";
import { defineCatalog, type InferPublicErrors } from "./index.ts";

const CartError = defineErrors("Cart", {
  TooFast: (fields: { seconds: number; until: Date; total: bigint }) => ({ message: "Slow down", ...fields }),
  Down: (fields: { email: string }) => ({ message: "Down", ...fields }),
});

const catalog = defineCatalog({
  errors: [UserError, CartError],
  rules: {
    "User.NotFound": { status: 404, expose: ["id"] },
    "User.SaveFailed": "internal",
    "User.Banned": 403,
    "Cart.TooFast": {
      status: 429,
      retryable: true,
      expose: ["until", "total"],
      headers: (e) => ({ "retry-after": e.seconds.toFixed() }),
    },
    "Cart.Down": {
      status: 503,
      expose: z.object({ email: z.string() }).transform((e) => ({ length: e.email.length })),
    },
  },
  messages: {
    de: {
      "User.NotFound": (e) => `Kein Benutzer ${e.id}`,
      // @ts-expect-error a translation gets the public error only
      "Cart.TooFast": (e) => `${e.seconds}`,
    },
  },
});

type ShopError = InferPublicErrors<typeof catalog>;
type Named<Name> = Extract<ShopError, { name: Name }>;

expectTypeOf<ShopError["name"]>().toEqualTypeOf<
  | "User.NotFound"
  | "User.Banned"
  | "Cart.TooFast"
  | "Cart.Down"
  | "Unexpected"
  | "Validation.Failed"
  | "Request.Rejected"
>();
expectTypeOf<Named<"User.Banned">>().toEqualTypeOf<Readonly<{ name: "User.Banned"; message: string }>>();
expectTypeOf<Named<"Cart.TooFast">>().toEqualTypeOf<
  Readonly<{ name: "Cart.TooFast"; message: string; until: string; total: string; retryable: true }>
>();
expectTypeOf<Named<"Cart.Down">>().toEqualTypeOf<
  Readonly<{ name: "Cart.Down"; message: string; length: number; errorId: string }>
>();
expectTypeOf(catalog.resolve(1).error).toEqualTypeOf<ShopError>();

const rules = { "User.NotFound": 404, "User.SaveFailed": "internal", "User.Banned": 403 } as const;
// @ts-expect-error a rule is missing
defineCatalog({ errors: [UserError], rules: { "User.NotFound": 404 } });
// @ts-expect-error no such error
defineCatalog({ errors: [UserError], rules: { ...rules, "User.Typo": 404 } });
const errors = [UserError] as const;
// @ts-expect-error no such field
defineCatalog({ errors, rules: { ...rules, "User.NotFound": { status: 404, expose: ["email"] } } });
// @ts-expect-error the cause is never public
defineCatalog({ errors, rules: { ...rules, "User.SaveFailed": { status: 500, expose: ["cause"] } } });
// @ts-expect-error no such error
defineCatalog({ errors: [UserError], rules, messages: { de: { "User.Typo": "" } } });
// @ts-expect-error no such setting
defineCatalog({ errors, rules, docUrl: "" });
// @ts-expect-error no such part of a rule
defineCatalog({ errors, rules: { ...rules, "User.Banned": { status: 403, retriable: true } } });

// `issue` is given one public issue, and gives text.
const ISSUE_RULES = { "User.NotFound": 404, "User.SaveFailed": "internal", "User.Banned": 403 } as const;
defineCatalog({
  errors: [UserError],
  rules: ISSUE_RULES,
  origins: "all",
  messages: {
    de: { issue: ({ code, path }) => (code === "too_small" ? `${path.join(".")} ist zu klein` : "") },
  },
});
// @ts-expect-error: it is no fixed text
defineCatalog({ errors: [UserError], rules: ISSUE_RULES, messages: { de: { issue: "Falsch" } } });
defineCatalog({
  errors: [UserError],
  rules: ISSUE_RULES,
  // @ts-expect-error: an issue never holds the input
  messages: { de: { issue: (issue) => issue.input } },
});
// @ts-expect-error: it gives text
defineCatalog({ errors: [UserError], rules: ISSUE_RULES, messages: { de: { issue: () => 1 } } });
// @ts-expect-error: there is no such setting
defineCatalog({ errors: [UserError], rules: ISSUE_RULES, origins: true });

declare const byName: Record<string, (error: { name: string }) => string>;
defineCatalog({ errors: [UserError], rules: ISSUE_RULES, messages: { de: byName } });
