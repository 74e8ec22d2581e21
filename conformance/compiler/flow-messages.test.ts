// What the compiler says first about a mistake with `gen` or `tasks`.
import { expect, test } from "vitest";
import { compile } from "./compile.ts";
import { STARTER } from "./manual.ts";

const PRELUDE = `import { defineErrors } from "@mishap/core";
import { gen } from "@mishap/core/flow";
import { createTaskAdapter } from "@mishap/task";
import { catalog, UserError } from "./errors.ts";
import { findUser } from "./users.ts";
const tasks = createTaskAdapter(catalog);
const CartError = defineErrors("Cart", { Empty: () => ({ message: "Empty" }) });
`;

const STAR = "Give gen a function*, and write each step with the star: yield* $(result)";

const MISTAKES = [
  ['gen(async function* ($) { return yield $(findUser("1")); })', STAR],
  ['gen(async function* ($) { yield* $(findUser("1")); yield $(findUser("2")); })', STAR],
  ['gen(function* ($) { yield $(UserError.NotFound({ id: "1" })); })', STAR],
  ['gen(async function* () { yield findUser("1"); })', STAR],
  ['gen(async () => findUser("1"))', STAR],
  ["tasks.run(() => CartError.Empty())", "Add Cart.Empty to the catalog"],
  ["tasks.result(async () => CartError.Empty())", "Add Cart.Empty to the catalog"],
  ['tasks.run(() => UserError.NotFound({ id: "1" }).error)', "Wrap this error in Err()"],
];

const files = Object.fromEntries(MISTAKES.map(([code], index) => [`m${index}.ts`, PRELUDE + code]));
const messages = compile("flow-messages", { ...STARTER, ...files }, { noUnusedLocals: false }).split(
  /^(?=\S)/m,
);

test.each(MISTAKES.map(([code, advice], index) => ({ code, advice, index })))(
  "$code",
  ({ advice, index }) => {
    const own = messages.filter((message) => message.startsWith(`m${index}.ts`));
    expect(own).toHaveLength(1);
    expect(own[0].trim().split("\n").length).toBeLessThanOrEqual(3);
    expect(own[0].slice(0, 400)).toContain(advice);
  },
);
