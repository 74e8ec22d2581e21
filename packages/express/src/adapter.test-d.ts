import { Err, Ok } from "@mishap/core";
import { fromStatus } from "@mishap/core/presets";
import express, { type Request, type Response } from "express";
import { expectTypeOf } from "vitest";
import { AppError, createCatalog, OtherError } from "../../../fixtures/catalog.ts";
import { type AdapterOptions, createExpressAdapter, type Report } from "./index.ts";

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

// A handler may name its types, wherever a stock one may.
type AuthedRequest = Request & { user?: { id: string } };
type Typed = Request<{ id: string }, { id: string }, { name: string }, { page: string }>;
const byBody = (req: Typed) => find(req.body.name + req.query.page);
app.get("/typed/:id", errors.handle(byBody));
app.get(
  "/locals",
  errors.handle((_, res: Response<unknown, { user: string }>) => find(res.locals.user)),
);
app.get(
  "/sent",
  errors.handle((_: Typed, res: Response<{ id: string }>) => res.send({ id: "own" })),
);
app.get(
  "/me",
  errors.handle((req: AuthedRequest, res) => find(req.user?.id ?? res.locals.id)),
);
// @ts-expect-error the catalog lacks it
errors.handle((_: Typed) => OtherError.Gone());

const signedIn = errors.guard((req: AuthedRequest) => (req.user ? Ok() : AppError.SignedOut()));
app.use(
  signedIn,
  errors.guard(async (req) => (req.query.key ? Ok() : AppError.SignedOut())),
);
app.get("/guarded/:id", signedIn, (req) => void expectTypeOf(req.params.id).toEqualTypeOf<string>());
// @ts-expect-error the catalog lacks it
errors.guard(() => OtherError.Gone());
// @ts-expect-error a boolean is no Result
errors.guard(() => true);

createExpressAdapter(createCatalog(), {
  onError: ({ context }) => expectTypeOf(context.req).toEqualTypeOf<Request>(),
  rejections: [fromStatus, (_, { res }) => ({ status: res.statusCode })],
  format: ({ error }) => (error.name === "App.NotFound" ? error.id : error.message),
});
// Options and reports that name no context still fit.
declare const plain: AdapterOptions;
createExpressAdapter(createCatalog(), plain);
createExpressAdapter(createCatalog(), { onError: (report: Report) => plain.onError?.(report) });
