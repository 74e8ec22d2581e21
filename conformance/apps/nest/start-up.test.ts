import * as common from "@nestjs/common";
import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { BaseExceptionFilterContext } from "@nestjs/core/exceptions/base-exception-filter-context.js";
import { ContextCreator } from "@nestjs/core/helpers/context-creator.js";
import { InterceptorsConsumer } from "@nestjs/core/interceptors/interceptors-consumer.js";
import { InterceptorsContextCreator } from "@nestjs/core/interceptors/interceptors-context-creator.js";
import { RouterExceptionFilters } from "@nestjs/core/router/router-exception-filters.js";
import { Test } from "@nestjs/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { createErrors, missing, NOT_FOUND, routeTo, serve } from "./serve.ts";

const stock = {
  intercept: InterceptorsConsumer.prototype.intercept,
  create: InterceptorsContextCreator.prototype.create,
};

test("each run meets the major of Nest that it is meant to", () =>
  expect("StandardSchemaValidationPipe" in common ? 12 : 11).toBe(process.env.PREVIOUS_MAJORS ? 11 : 12));

test("a testing module has it, and a controller's method still returns its Result", async () => {
  const Route = routeTo(missing);
  const module = await Test.createTestingModule({
    imports: [createErrors().module],
    controllers: [Route],
  }).compile();
  const app = await module.createNestApplication({ logger: false });
  onTestFinished(() => app.close());
  await app.listen(0, "127.0.0.1");
  expect((await (await fetch(await app.getUrl())).json()).error).toEqual(NOT_FOUND);
  expect(module.get(Route).work()).toEqual(missing());
});

test("apps that share a controller each have their own adapter, or none", async () => {
  const controllers = [routeTo(missing)];
  const [first, second, bare] = [
    await serve({ controllers }),
    await serve({ controllers }),
    await serve({ controllers, errors: null }),
  ];
  expect({ first: await first.ask(), bare: await bare.ask() }).toMatchObject({
    first: { status: 404 },
    bare: { status: 200 },
  });
  expect({ first: first.reports.length, second: second.reports.length }).toEqual({ first: 1, second: 0 });
});

test("several modules may import it, but an app takes only one adapter", async () => {
  const errors = createErrors();
  @Module({ imports: [errors.module], controllers: [routeTo(missing)] })
  class Feature {}
  expect((await (await serve({ errors, imports: [Feature] })).ask()).status).toBe(404);
  await expect(serve({ imports: [Feature] })).rejects.toThrow("only one Mishap adapter");
});

test("an app without a server starts", async () => {
  @Module({ imports: [createErrors().module] })
  class Script {}
  const app = await NestFactory.createApplicationContext(Script, { logger: false, abortOnError: false });
  expect(app.get(Script)).toBeInstanceOf(Script);
  await app.close();
});

test("errors.guard refuses a guard class or instance", () =>
  expect(() => createErrors().guard({ canActivate: () => true })).toThrow("takes a function"));

describe("an app does not start on a Nest that", () => {
  const { createContext } = ContextCreator.prototype;

  function createWithoutHook(own) {
    return function (instance, ...rest) {
      return (instance.constructor === Object ? own : stock.create).call(this, instance, ...rest);
    };
  }

  test.each([
    [
      "calls interceptors in another way",
      InterceptorsConsumer,
      "intercept",
      () => stock.intercept,
      /trial handler/,
    ],
    [
      "lists filters in another way",
      BaseExceptionFilterContext,
      "createContext",
      () => createContext,
      /trial handler/,
    ],
    [
      "gives routes other filters",
      RouterExceptionFilters,
      "createContext",
      () => createContext,
      /builds its filters/,
    ],
    [
      "gives routes other interceptors",
      InterceptorsContextCreator,
      "create",
      createWithoutHook,
      /builds its interceptors/,
    ],
  ])("%s", async (_, { prototype }, name, replace, message) => {
    const controllers = [routeTo(missing)];
    await serve({ controllers });
    const own = prototype[name];
    prototype[name] = replace(own);
    onTestFinished(() => void (prototype[name] = own));
    await expect(serve({ controllers })).rejects.toThrow(message);
  });
});
