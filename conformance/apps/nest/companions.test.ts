import { Writable } from "node:stream";
import { Ok, unwrap } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { Responses } from "@mishap/nest/swagger";
import { Controller, Get, Inject, Injectable, ServiceUnavailableException, UseGuards } from "@nestjs/common";
import { AuthGuard, PassportStrategy } from "@nestjs/passport";
import {
  ApiNotFoundResponse,
  ApiOkResponse,
  ApiProperty,
  DocumentBuilder,
  SwaggerModule,
} from "@nestjs/swagger";
import { HealthCheck, HealthCheckService, TerminusModule } from "@nestjs/terminus";
import { ThrottlerGuard, ThrottlerModule } from "@nestjs/throttler";
import { Logger, LoggerModule } from "nestjs-pino";
import { Strategy } from "passport-http-bearer";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { AppError, BareError, createCatalog } from "../../../fixtures/catalog.ts";
import { throwing } from "../../../fixtures/failures.ts";
import { broken, compare, createErrors, missing, PLATFORMS, routeTo, serve } from "./serve.ts";

describe.each(PLATFORMS)("on %s", (platform) => {
  test("passport lets in, refuses, and may unwrap", async () => {
    @Injectable()
    class Bearer extends PassportStrategy(Strategy) {
      validate(token) {
        return unwrap(token === "good" ? Ok({ id: 1 }) : AppError.SignedOut());
      }
    }
    const app = {
      platform,
      providers: [Bearer],
      controllers: [routeTo(() => ({ id: 1 }), UseGuards(AuthGuard("bearer")))],
    };
    const bearing = (token) => compare(app, "/", { headers: { authorization: `Bearer ${token}` } });
    const good = await bearing("good");
    expect(good.ours).toEqual({ ...good.stock, status: 200 });
    expect(await compare(app)).toMatchObject({
      stock: { status: 401 },
      ours: { status: 401 },
      reports: [{}],
    });
    expect((await bearing("old")).ours).toMatchObject({
      status: 401,
      body: { error: { name: "App.SignedOut" } },
    });
  });

  test("throttler's 429 keeps its Retry-After", async () => {
    async function askTwice(errors) {
      const imports = [ThrottlerModule.forRoot([{ ttl: 60_000, limit: 1 }])];
      const { ask } = await serve({
        platform,
        errors,
        imports,
        controllers: [routeTo(() => 1, UseGuards(ThrottlerGuard))],
      });
      await ask();
      const { status, headers } = await ask();
      return { status, waits: Number(headers["retry-after"]) > 0 };
    }
    const refused = { status: 429, waits: true };
    expect({ stock: await askTwice(null), ours: await askTwice(createErrors()) }).toEqual({
      stock: refused,
      ours: refused,
    });
  });

  test("terminus's 503 is as stock", async () => {
    @Controller()
    class Health {
      constructor(@Inject(HealthCheckService) private health) {}
      @Get()
      @HealthCheck()
      check() {
        return this.health.check([() => ({ db: { status: "down", message: "No connection" } })]);
      }
    }
    const { stock, ours, reports } = await compare({
      platform,
      imports: [TerminusModule],
      controllers: [Health],
    });
    expect(stock).toMatchObject({ status: 503, body: { details: { db: { status: "down" } } } });
    expect({ ours, reports }).toEqual({ ours: stock, reports: [] });
  });

  test("another service's JSON does not pass for terminus's", async () => {
    const checks = { db: { status: "down", message: "SECRET" } };
    const body = JSON.parse(JSON.stringify({ status: "error", info: {}, error: checks, details: checks }));
    const controllers = [routeTo(throwing(new ServiceUnavailableException(body)))];
    const { ours, reports } = await compare({ platform, controllers });
    expect({ status: ours.status, reports }).toMatchObject({ status: 503, reports: [{}] });
    expect(ours.text).not.toContain("SECRET");
  });

  test("without onError, Nest's logger hears once of each 5xx, with its id and without its fields", async () => {
    const works = [missing, throwing(Object.assign(new Error("A bug"), { token: "SECRET" })), AppError.Down];
    const errors = createErrors({ onError: undefined });
    const { ask, logged } = await serve({ platform, errors, controllers: [routeTo(() => works.shift()())] });
    const [, crash, down] = [await ask(), await ask("/?token=SECRET"), await ask()];
    expect(logged).toEqual([
      {
        level: "error",
        message: `500 GET / errorId=${crash.body.error.errorId}: A bug`,
        details: [expect.stringMatching(/^Error: A bug\n +at .*companions/), "Mishap"],
      },
      { level: "warn", message: expect.stringContaining(down.body.error.errorId), details: ["Mishap"] },
    ]);
  });
});

test("nestjs-pino has the errorId and the cause, in the report's line and in the request's", async () => {
  const lines = [];
  const stream = new Writable({ write: (line, _, done) => done(lines.push(JSON.parse(line)) && null) });
  const { ask } = await serve({
    errors: createErrors({ onError: undefined }),
    imports: [LoggerModule.forRoot({ pinoHttp: [{}, stream] })],
    controllers: [routeTo(broken)],
    setUp: (app) => app.useLogger(app.get(Logger)),
  });
  const { errorId } = (await ask()).body.error;
  await vi.waitFor(() =>
    expect(lines.filter((line) => line.req)).toMatchObject([
      {
        level: 50,
        context: "Mishap",
        msg: expect.stringContaining(errorId),
        err: { stack: expect.stringContaining("SECRET cause") },
      },
      { msg: "request errored", err: { errorId } },
    ]),
  );
});

describe("Responses", () => {
  const catalog = createCatalog();

  async function documentOf(...decorators) {
    const { app, ask } = await serve({ controllers: [routeTo(missing, ApiOkResponse(), ...decorators)] });
    const document = SwaggerModule.createDocument(app, new DocumentBuilder().build());
    return { responses: document.paths["/"].get.responses, ask };
  }

  test("describes what is sent, in OpenAPI 3.0", async () => {
    const { responses, ask } = await documentOf(
      Responses(catalog, ["App.NotFound", "NotFound", "Validation.Failed"]),
    );
    expect(Object.keys(responses)).toEqual(["200", "400", "404", "500"]);
    expect(JSON.stringify(responses)).not.toMatch(/"(const|\$ref)"|"type":\[/);
    const schemaOf = (status) =>
      z.fromJSONSchema(responses[status].content["application/problem+json"].schema);
    const { body } = await ask();
    expect({
      404: schemaOf(404).safeParse(body).success,
      400: schemaOf(400).safeParse(body).success,
    }).toEqual({ 404: true, 400: false });
  });

  test("takes the class of a format's body", async () => {
    class Failed {
      @ApiProperty() message: string;
    }
    expect((await documentOf(Responses(catalog, [], { type: Failed }))).responses[500].content).toEqual({
      "application/json": { schema: { $ref: "#/components/schemas/Failed" } },
    });
  });

  describe("a response's description", () => {
    const description = "Check the id.";
    const described = defineCatalog({
      errors: [BareError],
      rules: { NotFound: { status: 404, description } },
    });
    const own = () => ApiNotFoundResponse({ description: "No such cat" });
    const textOf = async (...decorators) => (await documentOf(...decorators)).responses[404].description;

    test("is the rule's", async () =>
      expect(await textOf(Responses(described, ["NotFound"]))).toMatch(/^Not Found\n.*Check the id\.$/s));

    test("is the app's own where the catalog has none", async () =>
      expect(await textOf(Responses(catalog, ["NotFound"]), own())).toBe("No such cat"));

    test("has both, in either order", async () => {
      expect(await textOf(Responses(described, ["NotFound"]), own())).toMatch(
        /^No such cat\n.*Check the id\.$/s,
      );
      expect(await textOf(own(), Responses(described, ["NotFound"]))).toMatch(/Check the id\..*No such cat/s);
    });
  });

  test("refuses a name that the catalog lacks", () =>
    expect(() => Responses(catalog, ["Other.Gone"])).toThrow('"Other.Gone" is not in the catalog'));
});
