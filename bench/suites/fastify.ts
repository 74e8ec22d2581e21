import { createFastifyAdapter } from "@mishap/fastify";
import Fastify from "fastify";
import createError from "http-errors";
import { atLeast, compare, timesAsFast, type Verdict } from "../compare.ts";
import { catalog, findUser, loadUser, problemFor } from "./fixtures.ts";
import { assertSameBodies, open } from "./socket.ts";

type ById = { Params: { id: string } };

const text = { type: "string" };
const schema = { response: { 200: { type: "object", properties: { id: text, name: text, email: text } } } };

const errors = createFastifyAdapter(catalog);
const ours = Fastify();
ours.register(errors.plugin).get<ById>(
  "/users/:id",
  { schema },
  errors.handle((request) => findUser(request.params.id)),
);

const bare = Fastify();
bare
  .setErrorHandler<{ status: number; id: string }>((error, _request, reply) => {
    reply.code(error.status).type("application/problem+json").send(problemFor(error.id));
  })
  .get<ById>("/users/:id", { schema }, ({ params: { id } }) => {
    if (id !== "1") throw createError(404, `No user ${id}`, { id });
    return loadUser(id);
  });

export async function run(): Promise<Verdict[]> {
  await Promise.all([ours.ready(), bare.ready()]);
  const [a, b] = [await open(ours.routing), await open(bare.routing)];
  await assertSameBodies(a, b);
  const failure = await compare("A declared 404 through Fastify, on a socket", {
    Mishap: () => a.get("/users/7"),
    "http-errors": () => b.get("/users/7"),
  });
  const success = await compare("A success through Fastify with a response schema, on a socket", {
    Mishap: () => a.get("/users/1"),
    bare: () => b.get("/users/1"),
  });
  a.close();
  b.close();
  return [
    atLeast("a 404 through Fastify, against http-errors", 1.2, failure["http-errors"], failure.Mishap),
    timesAsFast("a success through Fastify, against bare", success.bare, success.Mishap),
  ];
}
