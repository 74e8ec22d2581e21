// A server for each adapter, made from its page in the manual. `start` is for a page whose server does not listen itself.
import { blocksOf, STARTER } from "../compiler/manual.ts";

type Stack = { readonly path: string; readonly start?: string };

export const STACKS: Record<string, Stack> = {
  express: { path: "/users/7" },
  hono: { path: "/users/7" },
  trpc: { path: '/user?input="7"' },
  graphql: { path: "/graphql?query={user(id:7){name}}" },
  fastify: {
    path: "/users/7",
    start: `
import { app } from "./server.ts";
app.listen({ host: "127.0.0.1", port: Number(process.env.PORT) });`,
  },
  fetch: {
    path: "/?id=7",
    start: `
import { serve } from "@hono/node-server";
import server from "./server.ts";
serve({ fetch: server.fetch, hostname: "127.0.0.1", port: Number(process.env.PORT) });`,
  },
  nest: {
    path: "/users/7",
    start: `
import "reflect-metadata";
import { createNestAdapter } from "@mishap/nest";
import { Controller, Get, Module, Param } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { catalog } from "./errors.ts";
import { findUser } from "./users.ts";
@Controller("users")
class Users {
  @Get(":id")
  find(@Param("id") id: string) { return findUser(id); }
}
@Module({ imports: [createNestAdapter(catalog).module], controllers: [Users] })
class App {}
NestFactory.create(App, new ExpressAdapter()).then((app) => app.listen(Number(process.env.PORT), "127.0.0.1"));`,
  },
};

/** The files of some stacks, each in a folder of its name, with a `start.ts` that makes it listen. */
export const serversOf = (stacks: readonly string[]): Record<string, string> =>
  Object.fromEntries(
    stacks.flatMap((stack) => {
      const { start = 'import "./server.ts";' } = STACKS[stack] as Stack;
      const page = start.includes("./server.ts") ? Object.entries(blocksOf(`docs/${stack}.md`)) : [];
      const own = page.filter(
        ([name]) => name in STARTER || ["server.ts", "trpc.ts", "schema.ts"].includes(name),
      );
      return [...Object.entries(STARTER), ...own, ["start.ts", start]].map(([name, code]) => [
        `${stack}/${name}`,
        code,
      ]);
    }),
  );
