import { Err, Ok, type Result } from "@mishap/core";
import { expectTypeOf } from "vitest";
import { AppError, createCatalog, OtherError } from "../../../fixtures/catalog.ts";
import { createTaskAdapter, type TaskOptions } from "./index.ts";

const options: TaskOptions = { onError: ({ context }) => context.name, isSignal: (thrown) => thrown === 1 };
const tasks = createTaskAdapter(createCatalog(), options);

async function find(id: string) {
  if (id === "") return AppError.Broken({ cause: id });
  return id === "1" ? Ok({ total: 1 }) : AppError.NotFound({ id });
}

expectTypeOf(tasks.run(() => find("1"))).toEqualTypeOf<Promise<{ total: number }>>();
expectTypeOf(tasks.run(async () => [1])).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(tasks.run(() => {})).toEqualTypeOf<Promise<void>>();

export async function results(): Promise<void> {
  const { data, error } = await tasks.result(() => find("1"), { name: "find", request: new Request("/") });
  if (!error) expectTypeOf(data).toEqualTypeOf<{ total: number }>();
  else expectTypeOf(error.name).toEqualTypeOf<"App.NotFound" | "Unexpected" | "Request.Rejected">();
  if (error?.name === "App.NotFound") {
    expectTypeOf(error.id).toEqualTypeOf<string>();
    expectTypeOf(error).not.toHaveProperty("cause");
  }
  // TanStack Start refuses a field that is `unknown`.
  if (error?.name === "Request.Rejected") expectTypeOf(error).not.toHaveProperty("body");

  const [nested] = await tasks.run(async () => [await find("1")]);
  expectTypeOf(nested?.error?.name).toEqualTypeOf<"App.NotFound" | "Unexpected" | undefined>();
}

// A wrapper that is generic in its data.
export const job = <T>(work: () => Result<T, { name: "App.SignedOut"; message: string }>) =>
  tasks.result(work, { name: "job" });

export const plain = <T>(work: () => Promise<T>) => tasks.run(async () => Ok(await work()));
export const loose = (work: () => unknown) => tasks.run(work);

// @ts-expect-error the catalog lacks it
void tasks.run(() => OtherError.Gone());
// @ts-expect-error the catalog lacks it
void tasks.result(async () => OtherError.Gone());
// @ts-expect-error it has no fixed name
void tasks.run(() => Err(new Error()));
// @ts-expect-error the work was already called
void tasks.run(find("1"));
// @ts-expect-error a bare error
void tasks.run(() => AppError.SignedOut().error);
