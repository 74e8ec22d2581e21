// Any failure, at any moment: the process lives, the request ends, nothing private is sent, and there is one report.
import { AsyncLocalStorage } from "node:async_hooks";
import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { Ok } from "@mishap/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";
import { drivers } from "./drivers/index.ts";

const REQUESTS = 3;
const PATIENCE = 5_000;

let count = 0;
const crash = () => new Error(`SECRET ${count++}`);
const tagged = () => AppError.Broken({ cause: crash() }).error;
const always = (value) => () => value;

/** Each gives the function that makes what a request throws. */
const KINDS = {
  "an Error": () => crash,
  "a tagged error": () => tagged,
  "a string": () => always("SECRET"),
  "an Error that requests share": () => always(crash()),
  "a tagged error that requests share": () => always(tagged()),
};

const FIRST = Buffer.from("first");

function webStream({ thrown, begun }) {
  const pull = (out) => begun.then(() => out.error(thrown));
  return new ReadableStream({ start: (out) => out.enqueue(FIRST), pull });
}

function nodeStream({ thrown, begun }) {
  const stream = new Readable({ read() {} });
  stream.push(FIRST);
  begun.then(() => stream.destroy(thrown));
  return stream;
}

async function* items({ thrown, begun }) {
  yield { item: "first" };
  await begun;
  throw thrown;
}

function raise(thrown) {
  throw thrown;
}

/**
 * Each row: what a driver needs to have, and the handler. `begun` settles when the client has read a first chunk.
 * `res` is Node's response, and `fail` is the framework's way to fail without a throw.
 */
const MOMENTS = {
  "before the headers": ["app", ({ thrown }) => raise(thrown)],
  "after an await": ["app", ({ thrown }) => setImmediate().then(() => raise(thrown))],
  "after the handler's own headers": [
    "hasOwnResponse",
    ({ res, thrown }) => raise(res.writeHead(206) && thrown),
  ],
  "in the handler's own body": [
    "hasOwnResponse",
    ({ res, thrown, begun }) => {
      res.write(FIRST);
      return begun.then(() => raise(thrown));
    },
  ],
  "in a web stream": ["isHttp", (call) => Ok(webStream(call))],
  "in a Node stream": ["isHttp", (call) => Ok(nodeStream(call))],
  "in a Response's body": ["isHttp", (call) => Ok(new Response(webStream(call)))],
  "in a stream after the handler's own headers": [
    "hasOwnResponse",
    (call) => Ok(call.res.writeHead(206) && nodeStream(call)),
  ],
  "in a stream of items": ["askItems", (call) => Ok(items(call))],
  twice: [
    "canFailTwice",
    ({ fail, thrown }) => {
      fail(crash());
      throw thrown;
    },
    2,
  ],
  "after the end": ["hasOwnResponse", ({ res, thrown }) => raise(res.end("whole") && thrown)],
};

/** Reads a response to its end, or until its connection closes. `onBegun` hears of the first chunk. */
async function readAll(asking, onBegun) {
  let wire = "";
  try {
    const response = await asking;
    wire = JSON.stringify([...response.headers]);
    for await (const chunk of response.body) {
      wire += Buffer.from(chunk);
      if (wire.includes("first")) onBegun();
    }
  } catch {
    // A closed connection is an end too.
  }
  return wire;
}

/** What would have ended the process. */
function watchProcess() {
  const crashes = [];
  const note = (thrown) => crashes.push(thrown);
  process.on("uncaughtExceptionMonitor", note).on("unhandledRejection", note);
  onTestFinished(() => void process.off("uncaughtExceptionMonitor", note).off("unhandledRejection", note));
  return crashes;
}

async function serve(driver, handler, hook) {
  const calls = new AsyncLocalStorage();
  const server = { reports: [], make: undefined, begun: undefined };
  const app = await driver.app(
    createCatalog(),
    { onError: (report) => server.reports.push(report) },
    () => handler({ ...calls.getStore(), thrown: server.make(), begun: server.begun }),
    { hook, lend: (fail) => Object.assign(calls.getStore(), { fail }) },
  );
  const url = await listen((req, res) => calls.run({ res }, app, req, res));
  return Object.assign(server, { url });
}

describe.each(drivers)("$title", (driver) => {
  const moments = Object.entries(MOMENTS).filter(([, [need]]) => driver[need]);

  describe.each([
    ["with no hook", undefined],
    ["with an async hook", () => setImmediate()],
  ])("%s", (_, hook) => {
    test.each(moments)("a failure %s", async (_, [need, handler, failures = 1]) => {
      // A server prints the public error with which a stream ends.
      const printed = vi.spyOn(console, "error").mockImplementation(() => {});
      onTestFinished(() => printed.mockRestore());
      const crashes = watchProcess();
      const server = await serve(driver, handler, hook);

      function ask(onBegun) {
        if (need === "askItems") return readAll(driver.askItems(server.url), onBegun);
        return new Promise((resolve) => {
          const send = (input, init) => new Promise(() => resolve(readAll(fetch(input, init), onBegun)));
          driver.call(server.url, send);
        });
      }

      for (const [kind, toMaker] of Object.entries(KINDS)) {
        const { promise: begun, resolve: begin } = Promise.withResolvers();
        Object.assign(server, { make: toMaker(), begun, reports: [] });
        const [readers, wires] = [new Set(), []];
        for (let reader = 0; reader < REQUESTS; reader++)
          ask(() => readers.add(reader).size === REQUESTS && begin()).then((wire) => wires.push(wire));

        const expected = REQUESTS * failures;
        const state = () => ({
          kind,
          crashes,
          ended: wires.length,
          leaked: wires.filter((wire) => wire.includes("SECRET")),
          reports: server.reports.length,
          errorIds: new Set(server.reports.map(({ errorId }) => errorId ?? "none")).size,
        });
        const right = {
          kind,
          crashes: [],
          ended: REQUESTS,
          leaked: [],
          reports: expected,
          errorIds: expected,
        };
        await vi.waitFor(() => expect(state()).toEqual(right), { timeout: PATIENCE, interval: 2 });
        // A second report would come as the connection closes.
        for (let turn = 0; turn < 5; turn++) await setImmediate();
        expect(state()).toEqual(right);
      }
    });
  });
});
