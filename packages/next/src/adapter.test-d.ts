import { defineErrors, Ok } from "@mishap/core";
import type { Instrumentation } from "next";
import { expectTypeOf } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { createNextAdapter } from "./index.ts";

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
