import { createTrpcAdapter } from "@mishap/trpc";
import { type AnyTRPCRouter, initTRPC, TRPCError } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { z } from "zod";
import { timesAsFast, type Verdict } from "../compare.ts";
import { compareFetches, messageIn } from "./fetching.ts";
import { addUser, catalog, findUser, loadUser } from "./fixtures.ts";

const errors = createTrpcAdapter(catalog);
const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
const procedure = t.procedure.use(errors.middleware).input(z.string());
const ours = t.router({
  user: errors.handle(procedure.query(({ input }) => findUser(input))),
  add: errors.handle(procedure.query(({ input }) => addUser(input))),
});

const stock = initTRPC.create();
const bare = stock.router({
  user: stock.procedure.input(z.string()).query(({ input }) => loadUser(input)),
  add: stock.procedure.input(z.string()).query(({ input }) => {
    throw new TRPCError({ code: "CONFLICT", message: `${input} is taken` });
  }),
});

const serve = (router: AnyTRPCRouter) => (req: Request) => fetchRequestHandler({ router, req, endpoint: "" });

export async function run(): Promise<Verdict[]> {
  const both = { Mishap: serve(ours), bare: serve(bare) };
  const success = await compareFetches("A success through tRPC's fetch adapter", '/user?input="1"', both);
  const conflict = await compareFetches(
    "A 409 through tRPC's fetch adapter",
    '/add?input="7"',
    both,
    messageIn,
  );
  return [
    timesAsFast("a success through tRPC, against bare", success.bare, success.Mishap),
    timesAsFast("a 409 through tRPC, against a thrown TRPCError", conflict.bare, conflict.Mishap),
  ];
}
