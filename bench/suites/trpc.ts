import { createTrpcAdapter } from "@mishap/trpc";
import { type AnyTRPCRouter, initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { z } from "zod";
import { atLeast, type Verdict } from "../compare.ts";
import { compareFetches } from "./fetching.ts";
import { catalog, findUser, loadUser } from "./fixtures.ts";

const errors = createTrpcAdapter(catalog);
const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
const ours = t.router({
  user: errors.handle(
    t.procedure
      .use(errors.middleware)
      .input(z.string())
      .query(({ input }) => findUser(input)),
  ),
});
const bare = t.router({ user: t.procedure.input(z.string()).query(({ input }) => loadUser(input)) });

const serve = (router: AnyTRPCRouter) => (req: Request) => fetchRequestHandler({ router, req, endpoint: "" });

export async function run(): Promise<Verdict[]> {
  const times = await compareFetches("A success through tRPC's fetch adapter", '/user?input="1"', {
    Mishap: serve(ours),
    bare: serve(bare),
  });
  return [atLeast("a success through tRPC, against bare", 0.95, times.bare, times.Mishap)];
}
