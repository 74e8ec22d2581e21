/** The types that hold on a tRPC without `.errors()` and `safe()`, which the package's own type tests use. */
export const OLD_TRPC = `
import { Ok, type Result, type TaggedError } from "@mishap/core";
import type { ClientError } from "@mishap/core/client";
import { createTrpcAdapter } from "@mishap/trpc";
import { fromTrpc } from "@mishap/trpc/client";
import { createTRPCClient, type TRPCClientError } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { expectTypeOf } from "expect-type";
import { z } from "zod";
import { AppError, createCatalog, OtherError } from "../fixtures/catalog.ts";

const errors = createTrpcAdapter(createCatalog());
const t = initTRPC.context<{ user?: string }>().create({ errorFormatter: errors.errorFormatter });
const signedIn = errors.guard(t.procedure.use(errors.middleware), ({ ctx }) => ctx.user ? Ok({ account: 1 }) : AppError.SignedOut());
const router = t.router({
  find: errors.handle(signedIn.input(z.string()).query(({ ctx, input }) => input ? Ok(ctx.account) : AppError.NotFound({ id: input }))),
  checked: errors.withOutput(signedIn.output(z.string())).query(() => Ok("a")),
});
// @ts-expect-error the catalog lacks it
errors.handle(signedIn.query(() => OtherError.Gone()));
// @ts-expect-error the data does not fit the schema
errors.withOutput(signedIn.output(z.string())).query(() => Ok(1));

const client = createTRPCClient<typeof router>({ links: [] });
expectTypeOf(await client.checked.query()).toEqualTypeOf<string>();
expectTypeOf(await fromTrpc(client.find.query("7"))).toEqualTypeOf<Result<number, TaggedError | ClientError>>();
declare const thrown: TRPCClientError<typeof router>;
if (thrown.data?.error.name === "App.NotFound") expectTypeOf(thrown.data.error.id).toEqualTypeOf<string>();
`;
