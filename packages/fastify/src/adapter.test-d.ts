import type { TypeBoxTypeProvider } from "@fastify/type-provider-typebox";
import { Err, Ok, type Result } from "@mishap/core";
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import { Type } from "typebox";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { AppError, createCatalog, OtherError } from "../../../fixtures/catalog.ts";
import { createFastifyAdapter } from "./index.ts";
import { toResponses } from "./openapi/index.ts";

const catalog = createCatalog();
const errors = createFastifyAdapter(catalog, {
  onError: ({ context }) => expectTypeOf(context.request).toEqualTypeOf<FastifyRequest>(),
});
const { handle, guard } = errors;
const find = async (id: string) => (id ? Ok({ id }) : AppError.NotFound({ id }));
const signedIn = guard((request) => (request.headers.authorization ? Ok() : AppError.SignedOut()));

const app = Fastify({ frameworkErrors: errors.frameworkErrors });
app.register(errors.plugin);
app.setNotFoundHandler(errors.notFound);
app.setNotFoundHandler({ preHandler: signedIn }, errors.notFound);
app.addHook("onRequest", signedIn);
app.addHook(
  "preParsing",
  guard((request) => find(request.url)),
);

const http2 = Fastify({ http2: true, frameworkErrors: errors.frameworkErrors });
http2.register(errors.plugin);
http2.setNotFoundHandler(errors.notFound);
http2.get(
  "/",
  { preHandler: guard((request) => find(request.url)) },
  handle((request) => find(`${request.raw.stream.id}`)),
);

// The route's generics type the request.
type ById = { Params: { id: string } };
app.get<ById>(
  "/:id",
  { preHandler: [signedIn, guard((request) => find(request.params.id))] },
  handle(function (request) {
    expectTypeOf(request.params).toEqualTypeOf<{ id: string }>();
    expectTypeOf(this).toExtend<FastifyInstance>();
    return find(request.params.id);
  }),
);
app.get(
  "/:id",
  handle<ById>((request) => find(request.params.id)),
);
const named = (request: FastifyRequest<ById>, _reply: FastifyReply) => find(request.params.id);
app.get("/:id", handle(named, { status: 201 }));
app.get("/:id", { preHandler: guard(named) }, handle(named));

// A handler may send its own response.
handle((_, reply) => reply.send("own"));
handle(async (request, reply) => (request.url ? reply.redirect("/") : find("")));
handle((request, reply) => (request.url ? reply.redirect("/") : find("")));
handle(async (_, reply) => void reply.send());
guard((request, reply) => (request.url ? Ok() : reply.redirect("/sign-in")));

// @ts-expect-error the catalog lacks it
handle(async () => OtherError.Gone());
// @ts-expect-error also with explicit generics
handle<ById>(async () => OtherError.Gone());
// @ts-expect-error also beside a reply
handle(async (request, reply) => (request.url ? reply.send() : OtherError.Gone()));
// @ts-expect-error a native error is not declared
handle(() => Err(new Error()));
// @ts-expect-error an error needs its Err
handle(() => AppError.Down().error);
// @ts-expect-error data needs its Ok
handle(async () => ({ id: "1" }));
// @ts-expect-error the catalog lacks it
guard(() => OtherError.Gone());
// @ts-expect-error a boolean is no Result
guard(() => false);

// A Reply generic checks the Ok's data.
const wrong = async () => Ok({ id: 1 });
const right = () => find("1");
app.get<{ Reply: { id: string } }>("/", handle(right));
app.get<{ Reply: { 200: { id: string }; 404: { id: number } } }>("/", handle(right));
// @ts-expect-error id is a string
app.get<{ Reply: { id: string } }>("/", handle(wrong));
// @ts-expect-error an Ok is never the 404
app.get<{ Reply: { 200: { id: string }; 404: { id: number } } }>("/", handle(wrong));

// So does TypeBox's provider.
const typebox = app.withTypeProvider<TypeBoxTypeProvider>();
const Item = Type.Object({ id: Type.String() });
const schema = { params: Item, response: { 200: Item, 404: Type.Object({ id: Type.Number() }) } };
typebox.get(
  "/:id",
  { schema, onRequest: signedIn, preHandler: guard((request) => find(request.params.id)) },
  handle((request) => {
    expectTypeOf(request.params).toEqualTypeOf<{ id: string }>();
    return find(request.params.id);
  }),
);
typebox.route({ method: "GET", url: "/:id", schema, handler: handle((request) => find(request.params.id)) });
typebox.get("/:id", { schema, handler: handle((request) => find(request.params.id)) });
typebox.get(
  "/:id",
  { schema },
  handle(() => Ok({ id: "1", secret: "filtered" })),
);
typebox.delete(
  "/",
  { schema: { response: { 204: Type.Null() } } },
  handle(() => Ok()),
);
// @ts-expect-error an Ok is never the 404
typebox.get("/", { schema }, handle(wrong));
typebox.get(
  "/",
  { schema },
  // @ts-expect-error the schema promises a body
  handle(() => Ok()),
);
const byType = { response: { 200: { content: { "application/json": { schema: Item } } } } };
typebox.get("/", { schema: byType }, handle(right));
// @ts-expect-error id is a string
typebox.get("/", { schema: byType }, handle(wrong));

// And zod's.
const zod = app.withTypeProvider<ZodTypeProvider>();
const ZodItem = z.object({ id: z.string() });
const zodSchema = {
  body: ZodItem,
  response: { 201: ZodItem, ...toResponses(catalog, ["App.NotFound"], { convert: z.fromJSONSchema }) },
};
zod.post(
  "/",
  { schema: zodSchema },
  handle((request) => find(request.body.id), { status: 201 }),
);
// @ts-expect-error id is a string
zod.post("/", { schema: zodSchema }, handle(wrong));

// toResponses holds a handler to its list, and leaves the other checks whole.
const listed = { response: { 200: Item, ...toResponses(catalog, ["App.NotFound"]) } };
const broken = () => AppError.Broken({ cause: 1 });
typebox.get("/", { schema: listed }, handle(right));
typebox.get("/", { schema: listed }, handle(broken));
// @ts-expect-error id is a string
typebox.get("/", { schema: listed }, handle(wrong));
// @ts-expect-error also on a route without handle
typebox.get("/", { schema: listed }, async () => ({ id: 1 }));
// @ts-expect-error App.Clash is not listed
typebox.get("/", { schema: listed }, handle(AppError.Clash));
// @ts-expect-error also without a type provider
app.get("/", { schema: listed }, handle(AppError.Clash));
// @ts-expect-error the catalog lacks it
toResponses(catalog, ["Other.Gone"]);

// A guard written in place needs no generics on its route, and one written apart suits a route that has some.
app.get("/", { preHandler: guard((request) => find(request.url)) }, handle(right));
app.get<ById & { Reply: { id: string } }>("/:id", { onRequest: signedIn }, handle(named));
zod.post("/", { schema: zodSchema, preHandler: [signedIn] }, handle(right));
zod.addHook("preHandler", signedIn);

// A Result with no data suits a 204, however that is declared.
declare const remove: () => Promise<Result<void, ReturnType<typeof AppError.Down>["error"]>>;
typebox.delete("/", { schema: { response: { 204: Type.Null() } } }, handle(remove));
typebox.delete("/", { schema: { response: { 204: Type.Object({}), 200: Item } } }, handle(remove));
zod.delete("/", { schema: { response: { 204: z.null() } } }, handle(remove));
zod.delete("/", { schema: { response: { "204": z.undefined() } } }, handle(remove));
app.delete<{ Reply: { 204: null } }>("/", handle(remove));
// @ts-expect-error the schema promises a body
typebox.delete("/", { schema }, handle(remove));
// @ts-expect-error a 204 excuses no other data
typebox.delete("/", { schema: { response: { 204: Type.Null(), 200: Item } } }, handle(wrong));

// format gets the request.
createFastifyAdapter(catalog, { format: ({ detail }, { request }) => ({ detail, id: request.id }) });
