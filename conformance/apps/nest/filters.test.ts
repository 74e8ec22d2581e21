import { inspect } from "node:util";
import { unwrap } from "@mishap/core";
import {
  Catch,
  ConflictException,
  HttpException,
  NotFoundException,
  ServiceUnavailableException,
  UseFilters,
  UseGuards,
} from "@nestjs/common";
import { APP_FILTER, BaseExceptionFilter } from "@nestjs/core";
import * as Sentry from "@sentry/nestjs";
import { SentryGlobalFilter } from "@sentry/nestjs/setup";
import { describe, expect, test, vi } from "vitest";
import { AppError } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { startSentry } from "../../../fixtures/sentry.ts";
import { broken, compare, createErrors, missing, NOT_FOUND, PLATFORMS, routeTo, serve } from "./serve.ts";

class QueryFailed extends Error {
  query = "select SECRET";
}

/** A filter that sends what `toBody` makes of an exception, with the exception's status. */
function filterOf(toBody, ...Classes) {
  @Catch(...Classes)
  class Own {
    catch(exception, host) {
      const status = exception instanceof HttpException ? exception.getStatus() : 500;
      host.switchToHttp().getResponse().status(status).send(toBody(exception));
    }
  }
  return Own;
}

describe.each(PLATFORMS)("on %s", (platform) => {
  const withFilter = (useClass, work, ...decorators) => ({
    platform,
    controllers: [routeTo(work, ...decorators)],
    providers: [{ provide: APP_FILTER, useClass }],
  });

  describe("the app's catch-all filter", () => {
    const Everything = filterOf((exception) => ({ own: inspect(exception, { depth: 9, showHidden: true }) }));

    test.each([
      ["an Err", missing, [], 404],
      ["an internal error", broken, [], 500],
      ["an exception with an error for its body", throwing(new NotFoundException(broken().error)), [], 404],
      ["a thrown tagged error", throwing(broken().error), [], 500],
      ["a guard's unwrap", () => {}, [UseGuards({ canActivate: () => unwrap(missing()) })], 404],
    ])("gets nothing private of %s", async (_, work, decorators, status) => {
      const { ask, reports } = await serve(withFilter(Everything, work, ...decorators));
      const { text, ...sent } = await ask();
      expect({ sent, reports }).toMatchObject({
        sent: { status, body: { own: expect.any(String) } },
        reports: [{ status }],
      });
      expect(text).not.toContain("SECRET");
    });

    test("sends a rule's headers", async () => {
      const { ask } = await serve(
        withFilter(
          filterOf((e) => e.getResponse()),
          () => AppError.TooFast({ wait: "5" }),
        ),
      );
      expect(await ask()).toMatchObject({
        body: { statusCode: 429, message: "Slow down", error: { name: "App.TooFast" } },
        headers: { "retry-after": "5", vary: "Accept-Language" },
      });
    });

    test.each([
      ["a crash", new Error("SECRET")],
      ["one of Nest's exceptions", new NotFoundException()],
      ["a 5xx of Nest's", new ServiceUnavailableException()],
    ])("responds to %s as stock", async (_, thrown) => {
      const { stock, ours, reports } = await compare(
        withFilter(
          filterOf((e) => ({ kind: e.name, text: e.getStatus && e.message })),
          throwing(thrown),
        ),
      );
      expect({ status: ours.status, body: ours.body, reports }).toMatchObject({
        status: stock.status,
        body: stock.body,
        reports: [{ cause: thrown }],
      });
    });

    test.each([
      ["message", (error) => ({ message: error.message })],
      ["stack", (error) => error.stack],
      ["fields", (error) => ({ ...error })],
    ])("cannot send a crash's %s", async (_, toBody) => {
      const { stock, ours, reports } = await compare(
        withFilter(filterOf(toBody), throwing(new QueryFailed('No "SECRET"'))),
      );
      expect(stock.text).toContain("SECRET");
      expect({ ours, reports }).toMatchObject({
        ours: { status: 500, body: { error: MASKED } },
        reports: [{}],
      });
    });

    test("that writes to Node's own response does not silence a crash", async () => {
      @Catch()
      class Raw {
        catch(_, host) {
          const response = host.switchToHttp().getResponse();
          (response.raw ?? response).writeHead(500).end("Sorry");
        }
      }
      const { ask, reports } = await serve(withFilter(Raw, throwing(new Error("SECRET"))));
      expect((await ask()).text).toBe("Sorry");
      await vi.waitFor(() => expect(reports).toMatchObject([{ status: 500 }]));
    });

    test("that throws leaves a masked 500, and both failures are reported", async () => {
      const { ask, reports } = await serve(withFilter(filterOf(throwing(new Error("SECRET bug"))), broken));
      expect({ sent: await ask(), reports }).toMatchObject({
        sent: { body: { error: MASKED } },
        reports: [{ cause: { name: "App.Broken" } }, { cause: { message: "SECRET bug" } }],
      });
    });
  });

  test("a filter for one class gets it as it was thrown, and its 4xx is no server fault", async () => {
    @Catch(QueryFailed)
    class Conflicts {
      async catch(exception, host) {
        await Promise.resolve();
        host.switchToHttp().getResponse().status(409).send({ length: exception.query.length });
      }
    }
    const controllers = [routeTo(throwing(new QueryFailed()), UseFilters(Conflicts))];
    const { stock, ours, reports } = await compare({ ...withFilter(filterOf(() => ({}))), controllers });
    expect({ ours, reports }).toEqual({ ours: { ...stock, status: 409 }, reports: [] });
  });

  describe("a crash that `convert` makes a 4xx, and a filter a 500", () => {
    const convert = [() => AppError.Clash()];
    const serveWith = (toBody) =>
      serve({
        ...withFilter(filterOf(toBody), throwing(new QueryFailed())),
        errors: createErrors({ convert }),
      });

    test("is reported as a server fault", async () => {
      const { ask, reports } = await serveWith(() => ({ sorry: true }));
      expect({ sent: await ask(), reports }).toMatchObject({
        sent: { status: 500, body: { sorry: true } },
        reports: [{ status: 500, level: "error" }],
      });
    });

    test("is masked if the filter quotes it", async () => {
      const { ask, reports } = await serveWith((error) => ({ ...error }));
      expect({ sent: await ask(), reports }).toMatchObject({
        sent: { body: { error: MASKED } },
        reports: [{ status: 500 }],
      });
    });
  });

  test("a filter's super.catch is Mishap", async () => {
    @Catch()
    class Mapping extends BaseExceptionFilter {
      catch(exception, host) {
        super.catch(exception instanceof QueryFailed ? new ConflictException("Taken") : exception, host);
      }
    }
    const works = [throwing(new QueryFailed()), missing];
    const { ask, reports } = await serve(withFilter(Mapping, () => works.shift()()));
    expect([await ask(), await ask()]).toMatchObject([
      { body: { status: 409, detail: "Taken" } },
      { body: { error: NOT_FOUND } },
    ]);
    expect(reports).toMatchObject([{ status: 409 }, { status: 404 }]);
  });

  describe("SentryGlobalFilter", () => {
    const titlesOf = (events) =>
      events.map((event) => event.exception.values.map(({ type, value }) => `${type}: ${value}`));

    test.each([
      ["a crash", throwing(new TypeError("SECRET")), MASKED, [["TypeError: SECRET"]]],
      [
        "an SDK's 401",
        throwing(Object.assign(new Error("SECRET"), { statusCode: 401 })),
        MASKED,
        [["Error: SECRET"]],
      ],
      ["an internal error", broken, MASKED, [expect.arrayContaining(["App.Broken: The disk is SECRET"])]],
      ["a declared 404", missing, NOT_FOUND, []],
    ])("and %s", async (_, work, error, titles) => {
      const takeEvents = startSentry(Sentry);
      const { ask, reports, logged } = await serve(withFilter(SentryGlobalFilter, work));
      const { body, text } = await ask();
      expect({ body, reports, logged }).toMatchObject({
        body: { error },
        reports: [{ error: body.error }],
        logged: [],
      });
      expect(titlesOf(await takeEvents())).toEqual(titles);
      expect(text).not.toContain("SECRET");
    });

    test("SentryExceptionCaptured, on the app's own filter, hears of crashes only", async () => {
      @Catch()
      class Own extends filterOf(() => ({})) {
        @Sentry.SentryExceptionCaptured()
        catch(exception, host) {
          super.catch(exception, host);
        }
      }
      const takeEvents = startSentry(Sentry);
      const works = [missing, throwing(new TypeError("A bug")), broken];
      const { ask } = await serve(withFilter(Own, () => works.shift()()));
      while (works.length > 0) await ask();
      expect(titlesOf(await takeEvents())).toEqual([
        ["TypeError: A bug"],
        ["Unexpected: Internal Server Error"],
      ]);
    });
  });
});
