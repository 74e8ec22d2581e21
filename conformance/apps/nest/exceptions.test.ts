import { Ok } from "@mishap/core";
import * as common from "@nestjs/common";
import {
  BadRequestException,
  Body,
  Controller,
  ForbiddenException,
  Get,
  HttpException,
  InternalServerErrorException,
  NotFoundException,
  Param,
  ParseIntPipe,
  Post,
  UnauthorizedException,
  UseGuards,
  ValidationPipe,
} from "@nestjs/common";
import { RouteSchema } from "@nestjs/platform-fastify";
import { Type } from "class-transformer";
import { IsEmail, MinLength, ValidateNested } from "class-validator";
import { createZodDto, ZodValidationPipe } from "nestjs-zod";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { AppError } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { compare, createErrors, missing, NOT_FOUND, PLATFORMS, routeTo, serve } from "./serve.ts";

const rejected = (status, message) => ({
  status,
  body: { error: { name: "Request.Rejected", message, status } },
});
const invalid = (...paths) => ({
  status: 400,
  body: { error: { name: "Validation.Failed", issues: paths.map((path) => ({ path })) } },
});

@Controller()
class Echo {
  @Post()
  echo(@Body() body) {
    return body;
  }
  @Get(":id")
  find() {
    return {};
  }
}

describe.each(PLATFORMS)("on %s", (platform) => {
  const throwIn = (exception, options) => ({
    platform,
    errors: createErrors(options),
    controllers: [routeTo(throwing(exception))],
  });

  describe("one of Nest's exceptions", () => {
    test.each([
      ["with a message", new NotFoundException("No cat"), rejected(404, "No cat")],
      ["with none", new ForbiddenException(), rejected(403, "Forbidden")],
      [
        "with a string for its body",
        new HttpException("Short and stout", 418),
        rejected(418, "Short and stout"),
      ],
      ["with a cause", new BadRequestException("No", { cause: new Error("SECRET") }), rejected(400, "No")],
      [
        "with an Error for its body",
        new UnauthorizedException(new Error("SECRET")),
        rejected(401, "Unauthorized"),
      ],
      [
        "with a tagged error for its body",
        new NotFoundException(AppError.Broken({ cause: 1 }).error),
        rejected(404, "Not Found"),
      ],
      ["with a 5xx", new HttpException({ host: "SECRET" }, 502), { status: 502, body: { error: MASKED } }],
    ])("%s is a problem with its status", async (_, exception, expected) => {
      const { ours, reports } = await compare(throwIn(exception));
      expect({ ours, reports }).toMatchObject({
        ours: expected,
        reports: [{ status: exception.getStatus(), cause: exception }],
      });
      expect(ours.text).not.toContain("SECRET");
    });

    test.each([
      ["an object", new NotFoundException({ code: "NO_CAT", id: 7 })],
      ["a list of messages", new BadRequestException(["a", "b"])],
      ...(process.env.PREVIOUS_MAJORS
        ? []
        : [["an errorCode", new HttpException("No", 404, { errorCode: "NO_CAT" })]]),
    ])("keeps a body of its own: %s", async (_, exception) => {
      const { stock, ours, reports } = await compare(throwIn(exception));
      expect({ ours, reports: reports.length }).toEqual({ ours: stock, reports: 1 });
    });

    test.each([
      ["a 404", new NotFoundException("No cat"), "/"],
      ["a 500", new InternalServerErrorException("Sorry"), "/"],
      ["the router's 404", undefined, "/nowhere"],
    ])("is as stock under keepExceptionBodies: %s", async (_, exception, path) => {
      const { stock, ours, reports } = await compare(throwIn(exception, { keepExceptionBodies: true }), path);
      expect({ ours, reports: reports.length }).toEqual({ ours: stock, reports: 1 });
    });

    test("that is no failure is as stock, and not reported", async () => {
      const { stock, ours, reports } = await compare(throwIn(new HttpException("Elsewhere", 302)));
      expect({ ours, reports }).toEqual({ ours: stock, reports: [] });
    });

    test("goes through the catalog's converters", async () => {
      const convert = [(thrown) => (thrown instanceof NotFoundException ? missing() : undefined)];
      const { ours } = await compare(throwIn(new NotFoundException({ id: 7 }), { convert }));
      expect(ours.body.error).toEqual(NOT_FOUND);
    });

    test("for a guard's false is a 403", async () => {
      const { ask } = await serve({
        platform,
        controllers: [routeTo(Ok, UseGuards({ canActivate: () => false }))],
      });
      expect(await ask()).toMatchObject(rejected(403, "Forbidden resource"));
    });
  });

  test.each([{}, { keepExceptionBodies: true }])(
    "bad JSON is a 400 that does not quote it, with %o",
    async (options) => {
      const { ask } = await serve({ platform, errors: createErrors(options), controllers: [Echo] });
      const { status, text } = await ask("/", { json: "SECRET" });
      expect({ status, quotes: text.includes("SECRET") }).toEqual({ status: 400, quotes: false });
    },
  );

  test("a bad percent-escape keeps its 400", async () => {
    const { stock, ours } = await compare({ platform, controllers: [Echo] }, "/%FF");
    expect({ stock: stock.status, ours: ours.status }).toEqual({ stock: 400, ours: 400 });
  });

  describe.each([
    ["a 401", new UnauthorizedException("Who?"), rejected(401, "Who?")],
    ["a declared error", missing().error, { status: 404, body: { error: NOT_FOUND } }],
    ["a crash", new Error("SECRET"), { status: 500, body: { error: MASKED } }],
  ])("middleware with %s", (_, thrown, expected) => {
    class Throwing {
      use() {
        throw thrown;
      }
    }

    test.each([
      ["thrown", { configure: (consumer) => consumer.apply(Throwing).forRoutes("{*all}") }],
      [
        "given to next",
        { configure: (consumer) => consumer.apply((_req, _res, next) => next(thrown)).forRoutes("{*all}") },
      ],
    ])("%s is sent, and reported once", async (_, more) => {
      const { ask, reports, logged } = await serve({ platform, controllers: [Echo], ...more });
      expect({ sent: await ask("/1"), reports, logged }).toMatchObject({
        sent: expected,
        reports: [{ path: "/1" }],
        logged: [],
      });
    });
  });

  describe("a pipe's refusal is Validation.Failed", () => {
    const json = { email: "SECRET", address: { zip: "1" } };
    const Schema = z.object({ email: z.email(), address: z.object({ zip: z.string().min(4) }) });

    async function post(errors, pipe, Dto, bodyOptions) {
      @Controller()
      class Users {
        @Post()
        create(@Body(bodyOptions) body) {
          return Ok(body);
        }
      }
      Reflect.defineMetadata("design:paramtypes", [Dto], Users.prototype, "create");
      const { ask } = await serve({
        platform,
        errors,
        controllers: [Users],
        setUp: (app) => app.useGlobalPipes(pipe),
      });
      const response = await ask("/", { json });
      expect({ response, reports: errors.reports }).toMatchObject({
        response: invalid(["email"], ["address", "zip"]),
        reports: [{ status: 400 }],
      });
      expect(response.text).not.toContain("SECRET");
    }

    test("ValidationPipe", () => {
      class Address {
        @MinLength(4) zip: string;
      }
      class NewUser {
        @IsEmail() email: string;
        @ValidateNested() @Type(() => Address) address: Address;
      }
      const errors = createErrors();
      return post(errors, new ValidationPipe({ exceptionFactory: errors.exceptionFactory }), NewUser);
    });

    test.skipIf(process.env.PREVIOUS_MAJORS)("StandardSchemaValidationPipe", () => {
      const errors = createErrors();
      const pipe = new common.StandardSchemaValidationPipe({ exceptionFactory: errors.exceptionFactory });
      return post(errors, pipe, Object, { schema: Schema });
    });

    test("nestjs-zod, with no option", () =>
      post(createErrors(), new ZodValidationPipe(), createZodDto(Schema)));

    test("ParseIntPipe", async () => {
      const errors = createErrors();
      @Controller()
      class Users {
        @Get(":id")
        find(@Param("id", new ParseIntPipe({ exceptionFactory: errors.exceptionFactory })) _id) {}
      }
      expect(await (await serve({ platform, errors, controllers: [Users] })).ask("/x")).toMatchObject(
        invalid([]),
      );
    });
  });
});

test("a refusal by Fastify's route schema is Validation.Failed", async () => {
  const querystring = { type: "object", properties: { page: { type: "integer" } } };
  const { ask } = await serve({
    platform: "fastify",
    controllers: [routeTo(Ok, RouteSchema({ querystring }))],
  });
  expect(await ask("/?page=x")).toMatchObject(invalid(["page"]));
});

test("an onSend hook of Fastify's that always throws sends nothing private", async () => {
  const setUp = (app) =>
    void app
      .getHttpAdapter()
      .getInstance()
      .addHook("onSend", () => Promise.reject(new Error("SECRET")));
  const { stock, ours, reports } = await compare({
    platform: "fastify",
    controllers: [routeTo(() => ({}))],
    setUp,
  });
  expect(stock.text).toContain("SECRET");
  expect({ ours, reports }).toMatchObject({ ours: { status: 500, body: { error: MASKED } }, reports: [{}] });
});
