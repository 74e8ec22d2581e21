import { createBoundary, toPublicError } from "@mishap/core/adapter";
import { fromResponse } from "@mishap/core/client";
import {
  Catch,
  Controller,
  Get,
  HttpException,
  Module,
  NotFoundException,
  Param,
  UseFilters,
  UseGuards,
  UseInterceptors,
  VersioningType,
} from "@nestjs/common";
import { RouterModule } from "@nestjs/core";
import { catchError } from "rxjs";
import { describe, expect, test } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { throwing } from "../../../fixtures/failures.ts";
import { broken, createErrors, missing, NOT_FOUND, PLATFORMS, routeTo, serve } from "./serve.ts";

describe.each(PLATFORMS)("on %s", (platform) => {
  describe("a report's route", () => {
    @Controller({ path: "orders", version: "2" })
    class Orders {
      @Get(":id")
      find(@Param("id") id) {
        if (id === "crash") throw new Error("SECRET");
        return id === "nested" ? [missing()] : missing();
      }

      @Get(":id/invoice")
      @UseGuards({ canActivate: () => false })
      invoice() {}
    }

    @Module({ controllers: [Orders] })
    class Shop {}

    async function routesOf(paths, middleware = (_req, _res, next) => next()) {
      const { ask, reports } = await serve({
        platform,
        imports: [Shop, RouterModule.register([{ path: "shops/:shop", module: Shop }])],
        setUp: (app) => void app.setGlobalPrefix("api").enableVersioning({ type: VersioningType.URI }),
        configure: (consumer) => consumer.apply(middleware).forRoutes("{*all}"),
      });
      for (const path of paths) await ask(path);
      return reports.map((report) => report.route);
    }

    test("has the global prefix, the version and the module's prefix", async () => {
      const paths = ["7", "crash", "nested", "7/invoice"].map((end) => `/api/v2/shops/north/orders/${end}`);
      const route = "/api/v2/shops/:shop/orders/:id";
      expect(await routesOf(paths)).toEqual([route, route, route, `${route}/invoice`]);
    });

    test("is missing where no handler matched", async () => {
      expect(await routesOf(["/api/nowhere", "/api/v3/shops/north/orders/7"])).toEqual([
        undefined,
        undefined,
      ]);
      expect(await routesOf(["/api/nowhere"], throwing(new Error("SECRET")))).toEqual([undefined]);
    });
  });

  test("format is given the request", async () => {
    const format = ({ status }, { request, host }) => ({
      status,
      id: request.headers["x-id"],
      type: host.getType(),
    });
    const { ask } = await serve({
      platform,
      errors: createErrors({ format }),
      controllers: [routeTo(missing)],
    });
    expect((await ask("/", { headers: { "x-id": "r1" } })).body).toEqual({
      status: 404,
      id: "r1",
      type: "http",
    });
  });

  describe("an interceptor's correlationId", () => {
    function addInPlace(exception) {
      exception.response.correlationId = "r1";
      throw exception;
    }

    function addToCopy(exception) {
      throw new HttpException({ ...exception.getResponse(), correlationId: "r1" }, exception.getStatus());
    }

    function start(add, work, options) {
      const interceptor = { intercept: (_, next) => next.handle().pipe(catchError(add)) };
      const errors = createErrors({ keepExceptionBodies: true, ...options });
      return serve({ platform, errors, controllers: [routeTo(work, UseInterceptors(interceptor))] });
    }

    test.each([addInPlace, addToCopy])(
      "is kept under keepExceptionBodies, with one report: %o",
      async (add) => {
        const { ask, reports } = await start(add, missing);
        expect({ sent: await ask(), reports }).toMatchObject({
          sent: { status: 404, body: { error: NOT_FOUND, correlationId: "r1" } },
          reports: [{ name: "App.NotFound" }],
        });
      },
    );

    test("leaves a problem that Mishap's client reads", async () => {
      const { url } = await start(addInPlace, missing);
      expect((await fromResponse(fetch(url))).error).toMatchObject(NOT_FOUND);
    });

    test("is added to what format writes, so that an Err and an exception have one body", async () => {
      const format = ({ status, detail, title }) => ({ statusCode: status, message: detail, error: title });
      const works = [missing, throwing(new NotFoundException("No item 7"))];
      const { ask } = await start(addInPlace, () => works.shift()(), { format });
      const body = { statusCode: 404, message: "No item 7", error: "Not Found", correlationId: "r1" };
      expect([(await ask()).body, (await ask()).body]).toEqual([body, body]);
    });

    test("is not sent in a problem otherwise", async () => {
      const { ask } = await start(addInPlace, missing, { keepExceptionBodies: false });
      expect((await ask()).body).not.toHaveProperty("correlationId");
    });
  });

  describe.each([missing, AppError.Down, broken])(
    "an Error that another adapter has reported: %o",
    (fail) => {
      @Catch()
      class Own {
        catch(exception, host) {
          const status = exception instanceof HttpException ? exception.getStatus() : 500;
          host
            .switchToHttp()
            .getResponse()
            .status(status)
            .send({ error: { errorId: exception.errorId } });
        }
      }

      test.each([
        ["with no filter", []],
        ["in the app's filter", [UseFilters(Own)]],
      ])("keeps its status and errorId %s", async (_, decorators) => {
        const first = createBoundary(createCatalog(), { transport: "other", onError() {} }).fail(fail());
        const controllers = [routeTo(throwing(toPublicError(first)), ...decorators)];
        const { ask, reports } = await serve({ platform, controllers });
        const { status, body } = await ask();
        expect([status, body.error.errorId, reports]).toEqual([first.status, first.errorId, []]);
      });
    },
  );
});
