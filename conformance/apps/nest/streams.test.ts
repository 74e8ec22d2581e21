import { PassThrough, Readable } from "node:stream";
import { Ok } from "@mishap/core";
import { Controller, Get, Res, StreamableFile, UseInterceptors } from "@nestjs/common";
import { concatMap } from "rxjs";
import { describe, expect, test, vi } from "vitest";
import { MASKED } from "../../../fixtures/failures.ts";
import { listen } from "../../../fixtures/listen.ts";
import { compare, missing, PLATFORMS, routeTo, serve } from "./serve.ts";

/** Reads a response's first bytes, calls `fail`, and gives how the rest of the body ended. */
async function breakOff(url, fail) {
  const reader = (await fetch(url)).body.getReader();
  await reader.read();
  fail();
  return reader.read().then(
    () => "went on",
    () => "closed",
  );
}

function openStream() {
  const stream = new PassThrough();
  stream.write("first");
  return stream;
}

async function* generate(stream) {
  const failed = new Promise((_, reject) => stream.once("error", reject));
  yield { n: 1 };
  await failed;
}

const BODIES = [
  ["an Ok of a stream", (stream) => Ok(stream)],
  ["a StreamableFile", (stream) => new StreamableFile(stream)],
  ["an Ok of a StreamableFile", (stream) => Ok(new StreamableFile(stream))],
];

const NEST_12_BODIES = [
  ["a generator", generate],
  ["a bare stream", (stream) => stream],
  ["a bare Response", (stream) => new Response(Readable.toWeb(stream))],
];

describe.each(PLATFORMS)("on %s", (platform) => {
  const start = (work, ...decorators) => serve({ platform, controllers: [routeTo(work, ...decorators)] });

  test.each(process.env.PREVIOUS_MAJORS ? BODIES : [...BODIES, ...NEST_12_BODIES])(
    "%s that fails for three requests with one Error closes each, and is reported for each",
    async (_, toBody) => {
      const shared = new Error("SECRET");
      let stream;
      const { url, reports } = await start(() => {
        stream = openStream();
        return toBody(stream);
      });
      for (let count = 0; count < 3; count++)
        expect(await breakOff(url, () => stream.destroy(shared))).toBe("closed");
      await vi.waitFor(() =>
        expect(reports).toMatchObject(Array(3).fill({ status: 500, cause: shared, route: "/" })),
      );
      expect(new Set(reports.map((report) => report.errorId)).size).toBe(3);
    },
  );

  test.each(BODIES)("%s that fails before its first byte is a problem", async (_, toBody) => {
    const { ask, reports, logged } = await start(() =>
      toBody(
        new Readable({
          read() {
            this.destroy(new Error("SECRET"));
          },
        }),
      ),
    );
    expect({ sent: await ask(), reports, logged }).toMatchObject({
      sent: { status: 500, body: { error: MASKED } },
      reports: [{ cause: { message: "SECRET" } }],
      logged: [],
    });
  });

  test("an Ok of a stream after the handler's own headers is sent, and its break is reported", async () => {
    const broken = openStream();
    const streams = [Readable.from(["a", "bc"]), broken];
    @Controller()
    class Ranges {
      @Get()
      work(@Res({ passthrough: true }) res) {
        (res.raw ?? res).writeHead(206);
        return Ok(streams.shift());
      }
    }
    const { ask, url, reports } = await serve({ platform, controllers: [Ranges] });
    expect({ sent: await ask(), reports }).toMatchObject({ sent: { status: 206, text: "abc" }, reports: [] });
    expect(await breakOff(url, () => broken.destroy(new Error("SECRET")))).toBe("closed");
    expect(reports).toMatchObject([{ cause: { message: "SECRET" } }]);
  });

  test("a stream that fails while an interceptor holds it back is a problem", async () => {
    const untilClosed = (file) =>
      new Promise((resolve) => file.getStream().once("close", () => resolve(file)));
    const slow = { intercept: (_, next) => next.handle().pipe(concatMap(untilClosed)) };
    const body = () => new ReadableStream({ start: (controller) => controller.error(new Error("SECRET")) });
    const { ask, reports } = await start(() => Ok(body()), UseInterceptors(slow));
    expect({ sent: await ask(), reports }).toMatchObject({
      sent: { body: { error: MASKED } },
      reports: [{}],
    });
  });

  test.each(BODIES)("%s whose client leaves is no fault", async (_, toBody) => {
    const stream = openStream();
    const { url, reports } = await start(() => toBody(stream));
    await (await fetch(url)).body.cancel();
    await vi.waitUntil(() => stream.destroyed, 10_000);
    expect(reports).toEqual([]);
  });

  test("an upstream's body that is aborted with a string closes the connection, and is reported", async () => {
    const upstream = await listen((_, res) => res.write("first"));
    const controller = new AbortController();
    const { url, reports } = await start(async () =>
      Ok((await fetch(upstream, { signal: controller.signal })).body),
    );
    expect(await breakOff(url, () => controller.abort("too slow"))).toBe("closed");
    await vi.waitFor(() => expect(reports).toMatchObject([{ status: 500, cause: "too slow" }]));
  });

  test
    .skipIf(process.env.PREVIOUS_MAJORS)
    .each([undefined, "SECRET", Object.assign(new Error(), { token: "SECRET" })])(
    "a generator that throws %o after its first item is reported, and Nest logs nothing private",
    async (thrown) => {
      const { promise, reject } = Promise.withResolvers();
      const { url, reports, logged } = await start(async function* () {
        yield { n: 1 };
        await promise;
      });
      expect(await breakOff(url, () => reject(thrown))).toBe("closed");
      expect(reports).toMatchObject([{ status: 500, cause: thrown }]);
      expect(JSON.stringify(logged)).not.toContain("SECRET");
    },
  );
});

test.each([
  [404, 0],
  [502, 1],
])("a file's own error handler still sends its %i, with %i reports", async (status, count) => {
  function work() {
    const stream = new Readable({ read: () => stream.destroy(new Error("SECRET")) });
    return new StreamableFile(stream).setErrorHandler((_, res) => res.status(status).send("Sorry"));
  }
  const { stock, ours, reports } = await compare({ controllers: [routeTo(work)] });
  expect(ours).toEqual({ ...stock, status });
  await vi.waitFor(() => expect(reports).toHaveLength(count));
});

describe("on Fastify, with an async onSend hook", () => {
  const [first, second] = [new Error("SECRET first"), new Error("SECRET second")];

  async function start(handle, hook = () => new Promise((resolve) => setImmediate(resolve))) {
    @Controller()
    class Own {
      @Get()
      work(@Res() reply) {
        reply.header("access-control-allow-origin", "*");
        return handle(reply);
      }
    }
    const setUp = (app) => void app.getHttpAdapter().getInstance().addHook("onSend", hook);
    return serve({ platform: "fastify", controllers: [Own], setUp });
  }

  test.each([
    ["is sent", (reply) => void reply.send(second)],
    ["is thrown", () => Promise.reject(second)],
  ])("a second failure that %s is reported, and the first is the response", async (_, failAgain) => {
    const { ask, reports } = await start((reply) => failAgain(reply.send(first)));
    const { body } = await ask();
    expect(reports).toMatchObject([{ cause: first, error: body.error }, { cause: second }]);
  });

  test("a failure after a success that is still in the hook is reported once", async () => {
    const { ask, reports } = await start((reply) => {
      reply.send({ id: 1 });
      throw first;
    });
    expect((await ask()).text).not.toContain("SECRET");
    await new Promise((resolve) => setImmediate(resolve));
    expect(reports).toMatchObject([{ cause: first }]);
  });

  test("that fails for two responses and then for the problem is one failure", async () => {
    const failLater = () => new Promise((_, reject) => setImmediate(reject, new Error("SECRET store")));
    const { ask, reports } = await start((reply) => void reply.send({ id: 1 }).send({ id: 2 }), failLater);
    expect(await ask()).toMatchObject({ status: 500, body: { error: MASKED } });
    await new Promise((resolve) => setImmediate(resolve));
    expect(reports).toHaveLength(1);
  });

  test("the hook's own failure on a problem is reported, and sent with the reply's headers", async () => {
    const { ask, reports } = await start(missing, () => Promise.reject(second));
    expect({ sent: await ask(), reports }).toMatchObject({
      sent: { status: 500, body: { error: MASKED }, headers: { "access-control-allow-origin": "*" } },
      reports: [{ status: 404 }, { cause: second }],
    });
  });
});
