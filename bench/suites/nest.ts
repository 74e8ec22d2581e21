import "reflect-metadata";
import { createNestAdapter } from "@mishap/nest";
import { Controller, type DynamicModule, Get, Module, NotFoundException, Param } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { atLeast, compare, timesAsFast, type Verdict } from "../compare.ts";
import { catalog, findUser, loadUser, problemFor } from "./fixtures.ts";
import { assertSameBodies, open } from "./socket.ts";

type Platform = "Express" | "Fastify";

/** Node runs this file as it is, so the decorators are called by hand. */
async function serve(platform: Platform, imports: DynamicModule[], work: (id: string) => unknown) {
  class Users {
    find(id: string): unknown {
      return work(id);
    }
  }
  class App {}
  Param("id")(Users.prototype, "find", 0);
  Get(":id")(Users.prototype, "find", { value: Users.prototype.find });
  Controller("users")(Users);
  Module({ imports, controllers: [Users] })(App);
  const server = platform === "Express" ? new ExpressAdapter() : new FastifyAdapter();
  await (await NestFactory.create(App, server, { logger: false })).init();
  if (server instanceof ExpressAdapter) return open(server.getInstance());
  await server.getInstance().ready();
  return open(server.getInstance().routing);
}

function findOrThrow(id: string): unknown {
  if (id !== "1") throw new NotFoundException(problemFor(id));
  return loadUser(id);
}

async function measure(platform: Platform): Promise<Verdict[]> {
  const a = await serve(platform, [createNestAdapter(catalog).module], findUser);
  const b = await serve(platform, [], findOrThrow);
  await assertSameBodies(a, b);
  const failure = await compare(`A declared 404 through Nest on ${platform}, on a socket`, {
    Mishap: () => a.get("/users/7"),
    NotFoundException: () => b.get("/users/7"),
  });
  const success = await compare(`A success through Nest on ${platform}, on a socket`, {
    Mishap: () => a.get("/users/1"),
    bare: () => b.get("/users/1"),
  });
  a.close();
  b.close();
  const work = `a 404 through Nest on ${platform}, against NotFoundException`;
  return [
    platform === "Express"
      ? atLeast(work, 1, failure.NotFoundException, failure.Mishap)
      : timesAsFast(work, failure.NotFoundException, failure.Mishap),
    timesAsFast(`a success through Nest on ${platform}, against bare`, success.bare, success.Mishap),
  ];
}

export async function run(): Promise<Verdict[]> {
  return [...(await measure("Express")), ...(await measure("Fastify"))];
}
