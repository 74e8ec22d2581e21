import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import { PGlite } from "@electric-sql/pglite";
import { Err, Ok, unwrap } from "@mishap/core";
import { verbatim } from "@mishap/core/catalog";
import { CacheInterceptor, CacheModule } from "@nestjs/cache-manager";
import {
  ClassSerializerInterceptor,
  Controller,
  Get,
  Header,
  HttpCode,
  Inject,
  NotFoundException,
  Redirect,
  Res,
  Scope,
  SerializeOptions,
  Sse,
  StreamableFile,
  UseGuards,
  UseInterceptors,
} from "@nestjs/common";
import { APP_INTERCEPTOR, REQUEST } from "@nestjs/core";
import { Exclude } from "class-transformer";
import { catchError, concat, concatMap, lastValueFrom, map, of, throwError, timer } from "rxjs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { AppError } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { broken, compare, createErrors, missing, NOT_FOUND, PLATFORMS, routeTo, serve } from "./serve.ts";

const envelope = { intercept: (_, next) => next.handle().pipe(map((data) => ({ success: true, data }))) };

describe.each(PLATFORMS)("on %s", (platform) => {
  const start = (work, ...decorators) => serve({ platform, controllers: [routeTo(work, ...decorators)] });

  describe("a handler", () => {
    test.each([
      ["an observable of Results", of],
      ["a promise of an observable", async (result) => of(result)],
      ["an Ok of a promise that it forgot to await", (result) => Ok(Promise.resolve(result))],
      ["an observable of such an Ok", (result) => of(Ok(Promise.resolve(result)))],
      ["an observable of promises", (result) => of(Promise.resolve(result))],
    ])("may return %s", async (_, wrap) => {
      const results = [Ok({ id: 1 }), missing()];
      const { ask, reports } = await start(() => wrap(results.shift()));
      expect([await ask(), await ask()]).toMatchObject([
        { body: { id: 1 } },
        { status: 404, body: { error: NOT_FOUND } },
      ]);
      expect(reports).toHaveLength(1);
    });

    test("that forgot to await sends the promise's value as an Ok's, and its rejection as a failure", async () => {
      const works = [async () => "text", async () => {}, async () => unwrap(missing())];
      const { ask } = await start(() => Ok(works.shift()()));
      expect([await ask(), await ask(), await ask()]).toMatchObject([
        { text: '"text"' },
        { status: 204 },
        { status: 404 },
      ]);
    });

    test("may be inherited, or request-scoped", async () => {
      @Controller("child")
      class Child extends routeTo(missing) {}

      @Controller({ path: "scoped", scope: Scope.REQUEST })
      class Scoped {
        constructor(@Inject(REQUEST) private request) {}
        @Get()
        find() {
          return this.request.query.id ? Ok({ id: this.request.query.id }) : missing();
        }
      }
      const { ask } = await serve({ platform, controllers: [Child, Scoped] });
      expect({
        child: await ask("/child"),
        failed: await ask("/scoped"),
        found: await ask("/scoped?id=1"),
      }).toMatchObject({
        child: { status: 404, body: { error: NOT_FOUND } },
        failed: { status: 404, body: { error: NOT_FOUND } },
        found: { status: 200, body: { id: "1" } },
      });
    });

    test.each([
      ["text", () => "Hello"],
      ["nothing", () => {}],
      ["null", () => null],
      ["a Buffer", () => Buffer.from("abc")],
      ["a file", () => new StreamableFile(Readable.from(["a", "bc"]))],
      ["an observable", () => of(1, 2)],
      ["the app's own envelope", () => ({ data: [1], error: null, meta: {} })],
      ["the app's own envelope of a failure", () => ({ success: false, data: null, error: "No" })],
      [
        "an entity with the fields of an error",
        () => Object.assign(new (class Incident {})(), { name: "Fire", message: "Hot", cause: "Oil" }),
      ],
      ["a verbatim Err", () => verbatim({ data: null, error: { name: "TypeError", message: "mine" } })],
      ["a verbatim Ok", () => verbatim({ data: 1, error: null })],
      ["a verbatim error", () => verbatim({ name: "App.NotFound", message: "mine", cause: 1 })],
      ["a verbatim list of Errs", () => verbatim([{ data: null, error: { name: "A", message: "b" } }])],
      ["JSON with the keys of a stream", () => ({ emit: 1, lift: 1, subscribe: 1, pipe: 1, getReader: 1 })],
      ["a row with a name and a message", () => ({ name: "Ada", message: "Hello" })],
    ])("that returns %s, and no Result, responds as stock", async (_, work) => {
      const { stock, ours, reports } = await compare({ platform, controllers: [routeTo(work)] });
      expect({ ours, reports }).toEqual({ ours: stock, reports: [] });
    });

    test("that returns bare data sends no raw Err inside it", async () => {
      class Page extends EventEmitter {
        items = [missing()];
      }
      expect((await (await start(() => new Page())).ask()).body.items).toEqual([Err(NOT_FOUND)]);
    });

    describe.skipIf(process.env.PREVIOUS_MAJORS).each([
      [
        "a generator",
        async function* (items) {
          yield* items;
        },
      ],
      ["a stream of objects", Readable.from],
    ])("that returns %s", (_, toStream) => {
      test("sends the data of each item", async () => {
        const { ask } = await start(() => toStream([Ok({ n: 1 }), { n: 2 }, { last: missing() }]));
        const lines = (await ask()).text.trim().split("\n");
        expect(lines.map((line) => JSON.parse(line))).toEqual([{ n: 1 }, { n: 2 }, { last: Err(NOT_FOUND) }]);
      });

      test("waits for a promise in an item's Ok", async () => {
        const streams = [Ok({ n: 1 }), missing()].map((result) => toStream([Ok(Promise.resolve(result))]));
        const { ask } = await start(() => streams.shift());
        expect([await ask(), await ask()]).toMatchObject([{ text: '{"n":1}\n' }, { status: 404 }]);
      });

      test("fails with an item's Err", async () => {
        const streams = [toStream([missing()]), toStream([Ok({ n: 1 }), broken()])];
        const { ask, reports } = await start(() => streams.shift());
        expect(await ask()).toMatchObject({ status: 404, body: { error: NOT_FOUND } });
        expect(await ask().then(({ text }) => text, String)).not.toContain("SECRET");
        expect(reports).toMatchObject([{ status: 404 }, { status: 500 }]);
      });
    });

    test("that responds by itself is left alone, but its Err is sent", async () => {
      @Controller()
      class Own {
        @Get("later")
        later(@Res() res) {
          setImmediate(() => res.send("later"));
          return Ok();
        }
        @Get("failed")
        failed(@Res() _res) {
          return missing();
        }
      }
      const { ask } = await serve({ platform, controllers: [Own] });
      expect([await ask("/later"), await ask("/failed")]).toMatchObject([
        { status: 200, text: "later" },
        { status: 404 },
      ]);
    });

    test.each([
      ["HttpCode", Ok(), HttpCode(200), { status: 200 }],
      ["Header", Ok("a,b"), Header("content-type", "text/csv"), { text: "a,b" }],
      ["Redirect", Ok({ url: "/there" }), Redirect("/"), { status: 302, headers: { location: "/there" } }],
      ["Redirect, after an Err", missing(), Redirect("/"), { status: 404 }],
    ])("keeps its %s", async (_, result, decorator, expected) =>
      expect(await (await start(() => result, decorator)).ask()).toMatchObject(expected),
    );

    test("may put one of Nest's exceptions in an Err", async () =>
      expect(await (await start(() => Err(new NotFoundException("No cat")))).ask()).toMatchObject({
        status: 404,
        body: { detail: "No cat" },
      }));
  });

  describe("an interceptor", () => {
    test.each([
      ["of the app", { providers: [{ provide: APP_INTERCEPTOR, useValue: envelope }] }, []],
      ["added in main.ts", { setUp: (app) => app.useGlobalInterceptors(envelope) }, []],
      ["of the handler", {}, [UseInterceptors(envelope)]],
    ])("%s wraps the bare data, and no Err", async (_, more, decorators) => {
      const results = [Ok({ id: 1 }), Ok(), missing()];
      const { ask } = await serve({
        platform,
        controllers: [routeTo(() => results.shift(), ...decorators)],
        ...more,
      });
      expect([await ask(), await ask(), await ask()]).toMatchObject([
        { status: 200, body: { success: true, data: { id: 1 } } },
        { status: 200, body: { success: true } },
        { status: 404, body: { error: NOT_FOUND } },
      ]);
    });

    test("that writes the body itself is not encoded again", async () => {
      const stringify = { intercept: (_, next) => next.handle().pipe(map((data) => JSON.stringify(data))) };
      const results = [Ok("a"), Ok({ a: 1 })];
      const { ask } = await start(() => results.shift(), UseInterceptors(stringify));
      expect([await ask(), await ask()]).toMatchObject([{ text: '"a"' }, { text: '{"a":1}' }]);
    });

    test("that drops an internal error does not silence it", async () => {
      const recover = { intercept: (_, next) => next.handle().pipe(catchError(() => of({ stale: true }))) };
      const { ask, reports } = await start(broken, UseInterceptors(recover));
      expect({ body: (await ask()).body, reports }).toMatchObject({
        body: { stale: true },
        reports: [{ status: 500 }],
      });
    });

    test("CacheInterceptor keeps a success, and no failure", async () => {
      const work = vi.fn().mockReturnValueOnce(AppError.Down()).mockReturnValue(Ok("text"));
      const { ask } = await serve({
        platform,
        imports: [CacheModule.register()],
        controllers: [routeTo(work, UseInterceptors(CacheInterceptor))],
      });
      expect([await ask(), await ask(), await ask()]).toMatchObject([
        { status: 503 },
        { text: '"text"', headers: { "x-cache": "MISS" } },
        { text: '"text"', headers: { "x-cache": "HIT" } },
      ]);
      expect(work).toHaveBeenCalledTimes(2);
    });

    test("ClassSerializerInterceptor leaves out an excluded field, as without a Result", async () => {
      class User {
        @Exclude() password: string;
      }
      const user = { name: "Ada", password: "SECRET" };
      const decorators = [UseInterceptors(ClassSerializerInterceptor), SerializeOptions({ type: User })];
      const stock = await serve({
        platform,
        errors: null,
        controllers: [routeTo(() => user, ...decorators)],
      });
      const ours = await (await start(() => Ok(user), ...decorators)).ask();
      expect(ours).toEqual({ ...(await stock.ask()), body: { name: "Ada" } });
      expect((await (await start(() => Ok(Buffer.from("abc")), ...decorators)).ask()).text).toBe("abc");
    });
  });

  describe("a guard", () => {
    async function guardBy(makeGuard) {
      const [errors, work] = [createErrors(), vi.fn(() => Ok(1))];
      const { ask } = await serve({
        platform,
        errors,
        controllers: [routeTo(work, UseGuards(makeGuard(errors)))],
      });
      return { ...(await ask()), calls: work.mock.calls.length, reports: errors.reports.length };
    }

    test.each([
      ["an Ok", async () => Ok(), { status: 200, calls: 1, reports: 0 }],
      [
        "an Err",
        async () => AppError.SignedOut(),
        { status: 401, calls: 0, reports: 1, headers: { "set-cookie": "session=; Max-Age=0" } },
      ],
      ["Ok(false)", () => Ok(false), { status: 500, calls: 0, reports: 1 }],
      ["true", () => true, { status: 500, calls: 0, reports: 1 }],
      ["nothing", () => {}, { status: 500, calls: 0, reports: 1 }],
      ["an observable", () => of(missing()), { status: 500, calls: 0, reports: 1 }],
    ])("from errors.guard, whose check gives %s", async (_, check, expected) =>
      expect(await guardBy((errors) => errors.guard(check))).toMatchObject(expected),
    );

    test.each([
      ["an Err", missing, { status: 404, calls: 0, reports: 1 }],
      ["a promise of an Err", async () => missing(), { status: 404, calls: 0, reports: 1 }],
      [
        "a promise of an observable of an Err",
        async () => of(missing()),
        { status: 404, calls: 0, reports: 1 },
      ],
      ["Ok(false)", () => Ok(false), { status: 403, calls: 0 }],
      ["an Ok of a promise of false", () => Ok(Promise.resolve(false)), { status: 403, calls: 0 }],
      ["an Ok of a promise of an Err", () => Ok(Promise.resolve(missing())), { status: 404, calls: 0 }],
      ["an Ok of an Err", () => Ok(missing()), { status: 404, calls: 0, reports: 1 }],
      ["an Ok of Ok(false)", () => Ok(Ok(false)), { status: 403, calls: 0 }],
      ["an error without its Err", () => missing().error, { status: 404, calls: 0, reports: 1 }],
      ["Ok()", () => Ok(), { status: 200, calls: 1 }],
      ["a user", async () => ({ id: 1 }), { status: 200, calls: 1 }],
    ])("of the app's own, which gives %s", async (_, canActivate, expected) =>
      expect(await guardBy(() => ({ canActivate }))).toMatchObject(expected),
    );

    test("of the app's own may unwrap", async () =>
      expect(await guardBy(() => ({ canActivate: () => unwrap(missing()) }))).toMatchObject({
        body: { error: NOT_FOUND },
        calls: 0,
        reports: 1,
      }));
  });

  describe("Sse", () => {
    const later = (make) => timer(5).pipe(concatMap(make));

    async function listenTo(work) {
      @Controller()
      class Events {
        @Sse()
        events() {
          return work();
        }
      }
      const { ask, reports, logged } = await serve({ platform, controllers: [Events] });
      const response = await ask();
      const events = [...response.text.matchAll(/(?:event: (\w+)\n)?id: \d+\ndata: (.*)/g)];
      return {
        ...response,
        reports,
        logged,
        events: events.map(([, type, data]) => ({ type, data: JSON.parse(data) })),
      };
    }

    test.each([
      ["an Err at once", () => of(missing()), NOT_FOUND],
      ["an Err later", () => later(() => of(missing())), NOT_FOUND],
      ["an internal error", () => later(() => of(broken())), MASKED],
      ["a crash", () => later(() => throwError(() => new Error("SECRET"))), MASKED],
    ])("%s ends the stream with the public error", async (_, fail, error) => {
      const { text, ...outcome } = await listenTo(() =>
        concat(of(Ok({ data: { n: 1 } })), fail(), of({ data: 2 })),
      );
      expect(outcome).toMatchObject({
        events: [{ data: { n: 1 } }, { type: "error", data: error }],
        reports: [{ error }],
        logged: [],
      });
      expect(text).not.toContain("SECRET");
    });

    test("an Err in place of the stream is a problem", async () =>
      expect(await listenTo(missing)).toMatchObject({
        status: 404,
        body: { error: NOT_FOUND },
        reports: [{}],
      }));

    test("an Ok may hold the stream, and an Err inside an event is made public", async () =>
      expect((await listenTo(async () => Ok(of({ data: missing() })))).events).toEqual([
        { data: Err(NOT_FOUND) },
      ]));
  });
});

test.runIf(process.env.MISHAP_TEST_ALL)(
  "a transaction interceptor rolls back after an Err, as after a throw",
  async () => {
    const db = new PGlite();
    onTestFinished(() => db.close());
    await db.exec("create table orders (outcome text)");
    let open;
    const transaction = {
      intercept: async (_, next) =>
        of(
          await db.transaction((tx) => {
            open = tx;
            return lastValueFrom(next.handle());
          }),
        ),
    };
    const ends = Object.entries({ err: missing, thrown: throwing(new Error()), ok: () => Ok({}) });
    async function work() {
      const [outcome, end] = ends.shift();
      await open.query("insert into orders values ($1)", [outcome]);
      return end();
    }
    const { ask } = await serve({ controllers: [routeTo(work, UseInterceptors(transaction))] });
    expect([await ask(), await ask(), await ask()]).toMatchObject([
      { status: 404 },
      { status: 500 },
      { status: 200 },
    ]);
    expect((await db.query("select * from orders")).rows).toEqual([{ outcome: "ok" }]);
  },
);
