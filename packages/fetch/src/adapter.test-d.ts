import { Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { DbError, dbRules, fromDatabaseError } from "@mishap/core/presets";
import { expectTypeOf } from "vitest";
import { AppError, createCatalog, OtherError } from "../../../fixtures/catalog.ts";
import { createFetchAdapter } from "./index.ts";

const errors = createFetchAdapter(createCatalog());
const find = async (id: string) => (id ? Ok({ id }) : AppError.NotFound({ id, cause: "private" }));
type Event = { request: Request; params: { id: string } };
declare const event: Event;

// A handler keeps its parameters, or takes them from its place.
expectTypeOf(errors.handle((request) => find(request.url))).toEqualTypeOf<
  (first: Request) => Promise<Response>
>();
export const GET: (event: Event) => Promise<Response> = errors.handle(({ params }) => find(params.id));
export const worker: { fetch(request: Request, env: { key: string }): Promise<Response> } = {
  fetch: errors.handle((_request, env) => find(env.key)),
};
errors.handle(() => new Response("its own"));
// @ts-expect-error the catalog lacks it
errors.handle(() => OtherError.Gone());
// @ts-expect-error bare data
errors.handle(() => ({ id: "7" }));
// @ts-expect-error there is no request
errors.action((id: string) => find(id));

const loaded = await errors.action(({ params }: Event) => find(params.id))(event);
expectTypeOf(loaded.data).toEqualTypeOf<{ id: string } | null>();
expectTypeOf(loaded.error?.name).toEqualTypeOf<
  "App.NotFound" | "Unexpected" | "Request.Rejected" | undefined
>();
if (loaded.error?.name === "App.NotFound")
  expectTypeOf(loaded.error).toEqualTypeOf<Readonly<{ name: "App.NotFound"; message: string; id: string }>>();

// What `fail` gives takes the Err's place, and a `fail` that throws leaves only the Ok.
const failing = errors.action(() => find(""), {
  fail: (status, { error }) => ({ status, text: error.message }),
});
expectTypeOf(await failing(event)).toEqualTypeOf<Ok<{ id: string }> | { status: number; text: string }>();
declare const raise: (status: number) => never;
expectTypeOf((await errors.action(() => find(""), { fail: raise })(event)).data).toEqualTypeOf<{
  id: string;
}>();

// What `convert` can make of a throw is in the type.
const converting = createFetchAdapter(
  defineCatalog({ errors: [DbError], rules: dbRules, convert: [fromDatabaseError] }),
);
const saved = await converting.action(() => Ok(1))(event);
expectTypeOf<"Db.UniqueViolation">().toExtend<NonNullable<typeof saved.error>["name"]>();

// `format` gets the event, and `report` gives a public error.
createFetchAdapter(createCatalog(), {
  format: ({ status }, { params }: Event) => ({ status, id: params.id }),
});
createFetchAdapter(createCatalog(), { format: (_problem, { request }) => request.url });
expectTypeOf(errors.report(new Error(), event).errorId).toEqualTypeOf<string | undefined>();
// @ts-expect-error it is private
errors.report(new Error(), event).cause;
