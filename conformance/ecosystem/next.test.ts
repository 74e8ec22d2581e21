// One app, built by `next build` without Mishap and with it. Its routes are in conformance/apps/next.
import { rmSync } from "node:fs";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { createProject, NPM_INSTALL, pack, SCRATCH } from "../installs/project.ts";
import { createApp } from "./next-app.ts";

const BUILDS = 900_000;
const POLL = { timeout: 30_000, interval: 200 };
const CAUSES = { down: "SECRET outage", crash: "SECRET crash" };
const FAULTS = Object.keys(CAUSES);
/** Each path that is revalidated after a second, with the key that it reads from the backend. */
const REVALIDATING = {
  "/api/revalidate": "api-revalidate",
  "/api/force-static": "api-force-static",
  "/revalidate": "page-revalidate",
  "/promise": "page-promise",
};

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

let keys = 0;

describe.runIf(process.env.MISHAP_TEST_ALL).each([15, 16])("Next.js %i", (major) => {
  let project;
  beforeAll(() => {
    project = createProject(`next-${major}`);
    const { core, next } = pack();
    project.run(`${NPM_INSTALL} ${core} ${next} next@${major} react@19 react-dom@19`);
  }, BUILDS);

  /** Builds and starts an app in both flavors, for the tests of one block. */
  function serveBoth(name) {
    const both = {};
    beforeAll(async () => {
      for (const flavor of ["stock", "mishap"]) {
        const app = createApp(project, { name, flavor, major });
        both[flavor] = { prerendered: app.build(), ...(await app.serve("start")) };
      }
    }, BUILDS);
    beforeEach(() => Promise.all(Object.values(both).map((server) => server.takeReports())));
    afterAll(() => {
      for (const server of Object.values(both)) server.stop();
    });
    return both;
  }

  /** A path whose `[key]` is new to every cache, and is in the given state. */
  function pathTo(server, route, state) {
    const key = `key${++keys}`;
    server.set({ [key]: state });
    return { key, path: route.replace("[key]", key) };
  }

  async function visit(server, path, headers) {
    const response = await server.get(path, headers);
    expect(response.text).not.toContain("SECRET");
    return { ...response, reports: await server.takeReports() };
  }

  /** One failure is one report, which has the real error, and whose id the client gets. */
  function expectOneReport({ reports, text }, state) {
    const report = state === "missing" ? { status: 404 } : { status: 500, cause: CAUSES[state] };
    expect(reports).toMatchObject([report]);
    expect(text).toContain(reports[0].errorId ?? "Item.NotFound");
  }

  describe("with route segment options", () => {
    const both = serveBoth("segments");

    async function inBoth(work) {
      const [stock, mishap] = await Promise.all([work(both.stock), work(both.mishap)]);
      return { stock, mishap };
    }

    test("the same routes are static, for as long and with the same status", () => {
      expect(both.mishap.prerendered).toEqual(both.stock.prerendered);
      expect(both.mishap.prerendered).toMatchObject({
        "/api/revalidate": { revalidate: 1 },
        "/api/force-static": { revalidate: 1 },
        "/api/must-be-static": { status: 404 },
        "/api/on-demand/absent": { status: 404 },
        "/revalidate": { revalidate: 1 },
        "/promise": { revalidate: 1 },
      });
      expect(both.mishap.prerendered).not.toHaveProperty("/api/reads-request");
    });

    test.each(FAULTS)(
      "what revalidates keeps its last good response during %s, then recovers",
      async (state) => {
        const paths = Object.keys(REVALIDATING);
        const outcomes = await inBoth(async (server) => {
          const setAll = (value) =>
            server.set(Object.fromEntries(Object.values(REVALIDATING).map((key) => [key, value])));
          const getAll = () => Promise.all(paths.map((path) => server.get(path)));
          async function change(value) {
            setAll(value);
            await vi.waitUntil(async () => (await getAll()).every(({ text }) => text.includes(value)), POLL);
          }
          await change(`before-${state}`);
          setAll(state);
          const causes = {};
          await vi.waitUntil(async () => {
            await getAll();
            for (const { key, cause } of await server.takeReports()) causes[key] = cause;
            return Object.keys(causes).length >= paths.length;
          }, POLL);
          const responses = await getAll();
          await change(`after-${state}`);
          const stale = paths.filter((_, at) => responses[at].text.includes(`before-${state}`));
          return { statuses: responses.map(({ status }) => status), stale, causes: Object.values(causes) };
        });
        const expected = {
          statuses: paths.map(() => 200),
          stale: paths,
          causes: paths.map(() => CAUSES[state]),
        };
        expect(outcomes).toEqual({ stock: expected, mishap: expected });
      },
    );

    describe("force-static, rendered on the first request", () => {
      test("a declared 404 is cached as stock's is, in no visitor's language", async () => {
        const { stock, mishap } = await inBoth(async (server) => {
          const { path } = pathTo(server, "/api/on-demand/[key]", "missing");
          return {
            path,
            first: await visit(server, path, { "accept-language": "de" }),
            second: await visit(server, path),
          };
        });
        for (const { second } of [stock, mishap])
          expect(second).toMatchObject({ status: 404, headers: { "x-nextjs-cache": "HIT" }, reports: [] });
        expect(mishap.first).toMatchObject({ status: 404, reports: [{ status: 404, path: mishap.path }] });
        expect(mishap.second.text).toContain("No item");
      });

      test.each(FAULTS)("%s is one report, and is not cached", async (state) => {
        const outcomes = await inBoth(async (server) => {
          const { key, path } = pathTo(server, "/api/on-demand/[key]", state);
          const { status, reports } = await visit(server, path);
          server.set({ [key]: "well" });
          return { status, reports, later: (await visit(server, path)).text };
        });
        const expected = { status: 500, reports: [{ cause: CAUSES[state] }], later: '"well"' };
        expect(outcomes).toMatchObject({ stock: expected, mishap: expected });
      });
    });

    test.each(["well", "missing", ...FAULTS])(
      "a dynamic route that is %s has stock's status",
      async (state) => {
        const { stock, mishap } = await inBoth((server) =>
          visit(server, pathTo(server, "/api/dynamic/[key]", state).path),
        );
        expect(mishap.status).toBe(stock.status);
        if (state === "well") expect(mishap).toMatchObject({ text: stock.text, reports: [] });
        else expectOneReport(mishap, state);
      },
    );

    describe.each([
      "/api/cached/unstable-cache/[key]",
      "/api/cached/use-cache/[key]",
      "/api/cached/use-cache-plain/[key]",
      "/cached/unstable-cache/[key]",
      "/cached/use-cache/[key]",
    ])("%s", (route) => {
      test.each(["missing", ...FAULTS])("caches data, and not a failure: %s", async (state) => {
        const { stock, mishap } = await inBoth(async (server) => {
          const { key, path } = pathTo(server, route, state);
          const failed = await visit(server, path);
          server.set({ [key]: "first-value" });
          await vi.waitUntil(async () => (await server.get(path)).text.includes("first-value"), POLL);
          server.set({ [key]: "crash" });
          return { failed, cached: await visit(server, path) };
        });
        expect(mishap.failed.status).toBe(stock.failed.status);
        for (const { cached } of [stock, mishap])
          expect(cached).toMatchObject({
            status: 200,
            text: expect.stringContaining("first-value"),
            reports: [],
          });
        // Next.js 15 lets nothing of an error out of "use cache", where that is still experimental.
        if (major === 15 && route.includes("use-cache")) {
          const inside = route.includes("plain") ? [] : [{ status: state === "missing" ? 404 : 500 }];
          expect(mishap.failed.reports).toMatchObject([...inside, { status: 500 }]);
        } else expectOneReport(mishap.failed, state);
      });
    });

    test.each(["missing", ...FAULTS])("generateMetadata and its page share a failure: %s", async (state) => {
      const { stock, mishap } = await inBoth((server) =>
        visit(server, pathTo(server, "/metadata/[key]", state).path),
      );
      expect(mishap).toMatchObject({ status: stock.status, reports: [{ path: "/metadata/[key]" }] });
      expectOneReport(mishap, state);
    });

    test.each(["/api/dynamic/[key]", "/api/on-demand/[key]", "/metadata/[key]"])(
      "the route of a report from %s is that pattern",
      async (route) => {
        const { reports } = await visit(both.mishap, pathTo(both.mishap, route, "crash").path);
        expect(reports).toMatchObject([{ route }]);
      },
    );

    test("an Err that is kept between requests is reported for each", async () => {
      const [first, second] = [await visit(both.mishap, "/constant"), await visit(both.mishap, "/constant")];
      for (const response of [first, second]) expectOneReport(response, "down");
      expect(first.reports[0].errorId).not.toBe(second.reports[0].errorId);
    });

    test("a page's failure is in the visitor's language", async () => {
      const { path } = pathTo(both.mishap, "/metadata/[key]", "missing");
      expect((await visit(both.mishap, path, { "accept-language": "de" })).text).toContain("Kein Artikel");
    });

    test("unwrap gives back the very objects", async () => {
      expect((await visit(both.mishap, "/objects/slug")).text).toContain("methods slug changed:[]");
    });

    test("searchParams in a page's data is still each request's own", async () => {
      const expected = { text: expect.stringContaining("looking for tea"), reports: [] };
      const outcomes = await inBoth((server) => visit(server, "/search?text=tea"));
      expect(outcomes).toMatchObject({ stock: expected, mishap: expected });
    });

    test("a client that left is a 499", async () => {
      await both.mishap.leave("/api/slow");
      const reports = [];
      await vi.waitUntil(async () => reports.push(...(await both.mishap.takeReports())), POLL);
      expect(reports).toMatchObject([{ status: 499, path: "/api/slow" }]);
    });

    test("an Err that goes on to a client component, in a promise or a generator, is public", async () => {
      const { text, reports } = await visit(both.mishap, "/passed-on");
      expect(reports).toMatchObject([{ status: 500 }, { status: 500 }]);
      for (const { errorId } of reports) expect(text).toContain(errorId);
    });

    describe(major === 15 ? "middleware" : "proxy", () => {
      test("lets a request through", async () => {
        const expected = { status: 200, headers: { "x-guard": "passed" }, reports: [] };
        const outcomes = await inBoth((server) => visit(server, "/guarded?state=up"));
        expect(outcomes).toMatchObject({ stock: expected, mishap: expected });
      });

      test.each(["missing", ...FAULTS])("in handle, %s has stock's status and one report", async (state) => {
        const { stock, mishap } = await inBoth((server) => visit(server, `/guarded?state=${state}`));
        expect(mishap.status).toBe(stock.status);
        expectOneReport(mishap, state);
        expect(mishap.reports[0].route).toBeUndefined();
      });

      test("outside handle, Next.js tells onRequestError of a throw only on the edge runtime", async () => {
        const outcomes = await inBoth(async (server) => {
          const { status, reports } = await visit(server, "/guarded?unwrapped");
          return { status, count: reports.filter(({ cause }) => cause === CAUSES.crash).length };
        });
        const expected = { status: 500, count: major === 15 ? 1 : 0 };
        expect(outcomes).toEqual({ stock: expected, mishap: expected });
      });
    });
  });

  describe.runIf(major >= 16)("with Cache Components", () => {
    const both = serveBoth("cache-components");

    test("the same routes are static, and the same have a shell", () => {
      expect(both.mishap.prerendered).toEqual(both.stock.prerendered);
      expect(both.mishap.prerendered).toMatchObject({
        "/static": {},
        "/api/static": {},
        "/api/absent": { status: 404 },
        "/partial/[key]": { mode: "PARTIALLY_STATIC" },
      });
    });

    test("a declared 404 is part of a static page", async () => {
      expect(await visit(both.mishap, "/static")).toMatchObject({
        text: expect.stringContaining("v1 Item.NotFound"),
        reports: [],
      });
    });

    test.each(["missing", ...FAULTS])("%s behind a shell is one report, and is not cached", async (state) => {
      const { key, path } = pathTo(both.mishap, "/partial/[key]", state);
      expectOneReport(await visit(both.mishap, path), state);
      both.mishap.set({ [key]: "well-again" });
      expect((await visit(both.mishap, path)).text).toContain("well-again");
    });
  });

  describe("next dev", () => {
    let server;
    beforeAll(async () => {
      server = await createApp(project, { name: "segments", flavor: "mishap", major }).serve("dev");
      return server.stop;
    }, BUILDS);

    test(
      "unwrap gives back the very objects",
      async () => {
        expect(await visit(server, "/objects/slug")).toMatchObject({
          status: 200,
          text: expect.stringContaining("methods slug changed:[]"),
          reports: [],
        });
      },
      BUILDS,
    );

    test(
      "force-static gives its declared 404",
      async () => {
        const response = await visit(server, pathTo(server, "/api/on-demand/[key]", "missing").path);
        expect(response.status).toBe(404);
        expectOneReport(response, "missing");
      },
      BUILDS,
    );
  });
});
