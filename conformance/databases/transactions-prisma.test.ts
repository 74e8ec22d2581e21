// The types of `rollbackOnErr` with a generated Prisma client, in the two forms that docs/throws.md gives.
import { expect, test } from "vitest";
import { compile } from "../compiler/compile.ts";
import { STARTER } from "../compiler/manual.ts";
import { generate } from "./prisma.ts";

test.runIf(process.env.MISHAP_TEST_ALL)("Prisma's transaction keeps the exact errors", () => {
  const source = `
    import { rollbackOnErr } from "@mishap/core/flow";
    import { expectTypeOf } from "vitest";
    import type { Prisma, PrismaClient } from ${JSON.stringify(generate("postgresql"))};
    import { findUser } from "./users.ts";

    declare const db: PrismaClient;
    const annotated = rollbackOnErr((throwing) =>
      db.$transaction(
        throwing(async (tx: Prisma.TransactionClient) => findUser(String(await tx.item.count()))),
        { timeout: 1000 },
      ),
    );
    expectTypeOf(annotated).toEqualTypeOf<ReturnType<typeof findUser>>();

    const extended = db.$extends({ model: { item: { owner: (): string => "1" } } });
    const inferred = rollbackOnErr((throwing) =>
      extended.$transaction((tx) =>
        throwing(async () => {
          expectTypeOf(tx.item.owner()).toEqualTypeOf<string>();
          return findUser(tx.item.owner());
        })(),
      ),
    );
    expectTypeOf(inferred).toEqualTypeOf<ReturnType<typeof findUser>>();`;
  expect(compile("prisma-types", { ...STARTER, "order.ts": source })).toBe("");
});
