import { defineErrors, Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { DbError, dbRules, fromDatabaseError } from "@mishap/core/presets";
import type { Instrumentation } from "next";
import { useActionState } from "react";
import { expectTypeOf } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { type CatalogResult, createNextAdapter } from "./index.ts";

const errors = createNextAdapter(createCatalog(), { onError: ({ context }) => context.request?.nextUrl });
const OtherError = defineErrors("Other", { Gone: () => ({ message: "" }) });
const find = async (id: string) =>
  id ? Ok({ id }) : id === "" ? AppError.NotFound({ id }) : AppError.Broken({ cause: 1 });

const { data, error } = await errors.action(find)("7");
expectTypeOf(data).toEqualTypeOf<{ id: string } | null>();
expectTypeOf(error?.name).toEqualTypeOf<"App.NotFound" | "Unexpected" | undefined>();
// @ts-expect-error it is private
error?.cause;
expectTypeOf(await errors.action(async () => {})())
  .toHaveProperty("data")
  .toEqualTypeOf<undefined | null>();
expectTypeOf(await errors.unwrap(find(""))).toEqualTypeOf<{ id: string }>();
errors.action((form: FormData) => find(String(form.get("id")))) satisfies (
  form: FormData,
) => void | Promise<void>;
errors.onRequestError satisfies Instrumentation.onRequestError;
errors.handle(async (request, { params }) =>
  request.nextUrl.search ? new Response() : find(String((await params).id)),
);

// @ts-expect-error the catalog lacks it
errors.action(() => OtherError.Gone());
// @ts-expect-error the catalog lacks it
errors.unwrap(OtherError.Gone());
// @ts-expect-error it is no Result
errors.handle(() => ({ id: 1 }));

// What `convert` can make of a throw is in every action's type.
const converting = createNextAdapter(
  defineCatalog({
    errors: [DbError],
    rules: { ...dbRules, "Db.UniqueViolation": 409 },
    convert: [fromDatabaseError],
  }),
);
const saved = await converting.action(async () => Ok(1))();
expectTypeOf<"Db.UniqueViolation">().toExtend<NonNullable<typeof saved.error>["name"]>();

// An app's own factory keeps each function's arguments, data and errors.
type Catalog = ReturnType<typeof createCatalog>;
function signedIn<Args extends unknown[], R extends CatalogResult<Catalog>>(
  work: (user: string, ...args: Args) => Promise<R>,
) {
  return errors.action((...args: Args) => work("ada", ...args));
}
const mine = await signedIn((_user, id: string) => find(id))("7");
expectTypeOf(mine.data).toEqualTypeOf<{ id: string } | null>();
expectTypeOf(mine.error?.name).toEqualTypeOf<"App.NotFound" | "Unexpected" | undefined>();
// @ts-expect-error the catalog lacks it
signedIn(async () => OtherError.Gone());

// Only a failure has `values`, and only those that are listed.
const submit = errors.action((id: string, _previous: unknown, _form: FormData) => find(id), {
  keep: ["email"],
});
const [state] = useActionState(submit.bind(null, "7"), null);
expectTypeOf(state?.values?.email).toEqualTypeOf<string | string[] | undefined>();
expectTypeOf(state?.data?.id).toEqualTypeOf<string | undefined>();
// @ts-expect-error it is not listed
state?.values?.password;
// @ts-expect-error nothing is kept
(await errors.action(find)("7")).values;

// `format` gets a route handler's request.
createNextAdapter(createCatalog(), { format: (_problem, { request }) => request.nextUrl.pathname });
