import "reflect-metadata";
import { Body, Controller, Get, Module, NotFoundException, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { IsEmail } from "class-validator";
import { expect, onTestFinished, test } from "vitest";
import { load } from "../compiler/load.ts";
import { readPage } from "../compiler/manual.ts";

const tsconfig = JSON.stringify({ compilerOptions: { experimentalDecorators: true } });
const recipe = (file) => load("nest", file, { "tsconfig.json": tsconfig });

async function start(AppModule, setUp) {
  const app = await NestFactory.create(AppModule, { logger: false, abortOnError: false });
  onTestFinished(() => app.close());
  setUp?.(app);
  await app.listen(0, "127.0.0.1");
  const url = await app.getUrl();
  return { app, ask: (path, init) => fetch(url + path, init) };
}

/** A module with one handler. Decorators are not compiled in this folder. */
function moduleOf(errors, handle, ...decorators) {
  class Routes {}
  class App {}
  Routes.prototype.handle = handle;
  Reflect.decorate(decorators, Routes.prototype, "handle", { value: handle });
  Controller()(Routes);
  Module({ imports: [errors.module], controllers: [Routes] })(App);
  return App;
}

test("the first app sends the problem that the manual shows", async () => {
  const { ask } = await start((await recipe("app.module.ts")).AppModule);
  expect(await (await ask("/users/1")).json()).toEqual({ id: "1", name: "Ada" });
  expect(readPage("docs/adapters.md")).toContain(`\n${await (await ask("/users/7")).text()}\n`);
});

test("old clients get Nest's body, for an exception and for a declared error", async () => {
  const [{ errors }, { findUser }] = [await recipe("old-clients.ts"), await recipe("users.ts")];
  const works = [() => Promise.reject(new NotFoundException("No user 7")), () => findUser("7")];
  const { ask } = await start(moduleOf(errors, () => works.shift()(), Get()));
  const body = { statusCode: 404, message: "No user 7", error: "Not Found" };
  expect([await (await ask("/")).json(), await (await ask("/")).json()]).toEqual([body, body]);
});

test("the guard refuses with its challenge", async () => {
  const { errors, SignedIn } = await recipe("guards.ts");
  function signIn(req, _res, next) {
    req.user = req.headers["x-user"];
    next();
  }
  const { ask } = await start(
    moduleOf(errors, () => ({}), Get(), SignedIn()),
    (app) => app.use(signIn),
  );
  const [refused, admitted] = [await ask("/"), await ask("/", { headers: { "x-user": "1" } })];
  expect([refused.status, refused.headers.get("www-authenticate"), admitted.status]).toEqual([
    401,
    "Bearer",
    200,
  ]);
});

test("validation gives paths", async () => {
  class NewUser {}
  IsEmail()(NewUser.prototype, "email");
  const takesBody = (target, key) => Body()(target, key, 0);
  const types = Reflect.metadata("design:paramtypes", [NewUser]);
  const App = moduleOf((await recipe("nest-errors.ts")).errors, () => {}, Post(), takesBody, types);
  const { pipe } = await recipe("validation.ts");
  const { ask } = await start(App, (app) => app.useGlobalPipes(pipe));
  expect((await (await ask("/", { method: "POST" })).json()).error.issues).toMatchObject([
    { path: ["email"] },
  ]);
});

test("the documented route has its responses", async () => {
  const { app } = await start((await recipe("app.module.ts")).AppModule);
  const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  expect(Object.keys(paths["/users/{id}"].get.responses)).toEqual(["200", "404", "500"]);
});
