// The adapter, on Next's real stores and on stores that a later version might have.
import { AsyncLocalStorage } from "node:async_hooks";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";

const WORK = "next/dist/server/app-render/work-async-storage.external.js";
const importWork = () => import("next/dist/server/app-render/work-async-storage.external.js");
const PAGE = { page: "/(shop)/users/[id]/page", route: "/users/[id]" };

let warn;
beforeEach(() => {
  vi.resetModules();
  vi.stubGlobal("AsyncLocalStorage", AsyncLocalStorage);
  vi.stubEnv("NEXT_RUNTIME", "nodejs");
  warn = vi.spyOn(console, "warn").mockImplementation(() => {});
});
afterEach(() => {
  vi.doUnmock(WORK);
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

/** Fails two actions in one request, and gives the reports. */
async function failTwice(work, first = () => AppError.Broken({ cause: "down" }), second = first) {
  const reports = [];
  const { createNextAdapter } = await import("./index.ts");
  const { action } = createNextAdapter(createCatalog(), { onError: (report) => reports.push(report) });
  const run = async () => [await action(first)(), await action(second)()];
  await (work ? (await importWork()).workAsyncStorage.run(work, run) : run());
  return reports;
}

test("equal failures in one request are one report, wherever each was made", async () => {
  const inPage = () => AppError.Broken({ cause: "down" });
  const inMetadata = () => AppError.Broken({ cause: "down" });
  expect(await failTwice({ ...PAGE }, inPage, inMetadata)).toMatchObject([{ route: "/users/[id]" }]);
  expect(warn).not.toHaveBeenCalled();
});

test("crashes at two places are two reports", async () => {
  const inPage = () => Promise.reject(new Error("down"));
  const inMetadata = () => Promise.reject(new Error("down"));
  expect(await failTwice({ ...PAGE }, inPage, inMetadata)).toHaveLength(2);
});

test("a proxy has no route", async () =>
  expect((await failTwice({ page: "/", route: "/" }))[0]).not.toHaveProperty("route"));

test.each([
  ["has gone", () => Promise.reject(new Error("Cannot find module"))],
  ["has another export", () => ({ workAsyncStorage: undefined })],
])("if a store's module %s, the console hears once, and failures are still reported", async (_, module) => {
  vi.doMock(WORK, module);
  expect(await failTwice()).toHaveLength(2);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("cannot read the request stores"), expect.anything()],
  ]);
});

test("so it does if a store has other fields", async () => {
  await failTwice({ pattern: "/users/[id]" });
  expect(warn).toHaveBeenCalledOnce();
});

test("a test runner that refuses the import hears nothing", async () => {
  vi.stubEnv("NEXT_RUNTIME", undefined);
  vi.doMock(WORK, () => Promise.reject(new Error("Refused")));
  await failTwice();
  expect(warn).not.toHaveBeenCalled();
});
