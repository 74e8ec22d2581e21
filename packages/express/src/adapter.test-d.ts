import { Err, Ok } from "@mishap/core";
import express from "express";
import { expectTypeOf } from "vitest";
import { AppError, createCatalog, OtherError } from "../../../conformance/servers/catalog.ts";
import { createExpressAdapter } from "./index.ts";

const errors = createExpressAdapter(createCatalog());
const app = express();
const find = async (id: string) => (id ? Ok({ id }) : AppError.NotFound({ id }));

app.route("/items/:id").get(
  errors.handle((req) => {
    expectTypeOf(req.params.id).toEqualTypeOf<string>();
    return find(req.params.id);
  }),
);
app.get(
  "/items/:id",
  errors.handle<{ id: string }>((req) => find(req.params.id)),
);
app.post(
  "/items",
  errors.handle((req) => find(req.body), { status: 201 }),
);
app.get(
  "/own",
  errors.handle((_, res) => res.send("own")),
);
app.get(
  "/void",
  errors.handle(async (_, res) => void res.end()),
);
app.use(errors.notFound);
app.use(errors.middleware);

// @ts-expect-error the catalog lacks it
errors.handle(async () => OtherError.Gone());
// @ts-expect-error the catalog lacks it, also with explicit params
errors.handle<{ id: string }>(async () => OtherError.Gone());
// @ts-expect-error a native error is not declared
errors.handle(() => Err(new Error()));
// @ts-expect-error an error needs its Err
errors.handle(() => AppError.Down().error);
