import { toError } from "@mishap/core";
import { createBoundary } from "@mishap/core/adapter";
import { createLogger } from "@mishap/logging";
import { sentrySink } from "@mishap/logging/sentry";
import * as Sentry from "@sentry/node";
import { expect, test } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { startSentry } from "../../fixtures/sentry.ts";

async function eventsOf(work) {
  const take = startSentry(Sentry);
  const log = createLogger(sentrySink(Sentry));
  Sentry.getIsolationScope().clearBreadcrumbs();
  work(log, (thrown) => log.report(createCatalog().resolve(thrown)));
  const events = await take();
  expect(JSON.stringify(events)).not.toMatch(/(?<!The disk is )SECRET/);
  return events;
}

function connect() {
  return Object.assign(new RangeError("No postgres://a:SECRET@db"), { code: "E", password: "SECRET" });
}

test("an event has the name, the whole chain with its own stacks, the errorId and redacted fields", async () => {
  const cause = Array.from({ length: 7 }).reduce(
    (inner) => new Error("Wrapped", { cause: inner }),
    connect(),
  );
  const resolution = createCatalog().resolve(AppError.Broken({ cause }));
  const [event, ...others] = await eventsOf((log) =>
    log.child({ token: "SECRET", orderId: 1 }).report(resolution),
  );
  const { values } = event.exception;
  expect([others, values.length, values[0].type, values[8].type]).toEqual([
    [],
    9,
    "RangeError",
    "App.Broken",
  ]);
  expect(values[0].stacktrace.frames.at(-1).function).toBe("connect");
  expect(event).toMatchObject({
    level: "error",
    tags: { errorId: resolution.errorId },
    extra: { token: "[Redacted]", orderId: 1 },
  });
  expect(event.extra.chain[8]).toEqual({ name: "RangeError", code: "E", password: "[Redacted]" });
});

test("an internal error has the frames of its origin, once, and its route and name are tags", async () => {
  function save() {
    return AppError.Broken({ cause: connect() });
  }
  const events = await eventsOf((log) => {
    const boundary = createBoundary(createCatalog(), { transport: "test", onError: log.report });
    for (const thrown of [save(), toError(save())]) boundary.fail(thrown, { route: "/orders/:id" });
  });
  const topsOf = ({ exception }) =>
    exception.values.map(({ stacktrace }) => stacktrace?.frames.at(-1).function);
  expect(events.map(topsOf)).toEqual([
    ["connect", "save"],
    ["connect", undefined, "save"],
  ]);
  for (const event of events)
    expect(event).toMatchObject({
      fingerprint: ["App.Broken"],
      tags: { route: "/orders/:id", errorName: "App.Broken" },
    });
  expect(events[0].extra.chain[0]).toEqual({ name: "App.Broken" });
});

test("the app's own route tag stays where a report has none", async () => {
  const [event] = await eventsOf((_, report) =>
    Sentry.withScope((scope) => {
      scope.setTag("route", "checkout");
      report(connect());
    }),
  );
  expect(event.tags.route).toBe("checkout");
});

test("one declared error is one issue, and a crash is grouped by Sentry", async () => {
  class PaymentError extends Error {}
  const events = await eventsOf((_, report) => {
    report(AppError.Broken({ cause: connect() }));
    report(toError(AppError.Broken({ cause: "other" })));
    report(new PaymentError("m"));
  });
  expect(events.map(({ fingerprint, exception }) => [fingerprint, exception.values.at(-1).type])).toEqual([
    [["App.Broken"], "App.Broken"],
    [["App.Broken"], "App.Broken"],
    [undefined, "PaymentError"],
  ]);
});

test("a 4xx is a breadcrumb, whatever its level, and another service's 4xx is an event", async () => {
  const events = await eventsOf((log) => {
    log.report({ ...createCatalog().resolve(AppError.NotFound({ id: "7" })), level: "error" });
    log.error("The bank refused", { status: 401 });
  });
  expect(events).toMatchObject([
    { message: "The bank refused", breadcrumbs: [{ category: "App.NotFound" }] },
  ]);
});

test.each([
  { kind: "a declared error", make: () => AppError.Broken({ cause: "down" }), fingerprint: ["App.Broken"] },
  { kind: "a crash", make: connect, fingerprint: undefined },
  { kind: "a thrown text", make: () => "down", fingerprint: undefined },
])("$kind three times in a row is three events of one issue", async ({ make, fingerprint }) => {
  const resolutions = [1, 2, 3].map(() => createCatalog().resolve(make()));
  const events = await eventsOf((log) => resolutions.forEach(log.report));
  expect(events.map((event) => ({ errorId: event.tags.errorId, fingerprint: event.fingerprint }))).toEqual(
    resolutions.map(({ errorId }) => ({ errorId, fingerprint })),
  );
});

test("like entries without an errorId are still one event", async () => {
  const crash = connect();
  expect(await eventsOf((log) => [crash, crash].map((error) => log.error(error)))).toHaveLength(1);
});

test("the app's fingerprint and beforeSend work as they do without the sink", async () => {
  const beforeSend = (event) => ({ ...event, fingerprint: [...event.fingerprint, "sent"] });
  const take = startSentry(Sentry, { beforeSend });
  Sentry.withScope((scope) => {
    scope.setFingerprint(["checkout"]);
    createLogger(sentrySink(Sentry)).report(createCatalog().resolve(connect()));
  });
  expect(await take()).toMatchObject([{ fingerprint: ["checkout", "sent"] }]);
});

test("nested fields keep their values, under Sentry's default depth", async () => {
  const fields = { ids: ["a"], order: { id: 7, lines: [{ item: { tags: ["new"] } }] } };
  const [event] = await eventsOf((log) => {
    log.info("Started", fields);
    log.child(fields).report(createCatalog().resolve(Object.assign(connect(), fields)));
  });
  expect(event).toMatchObject({ extra: { ...fields, chain: [fields] }, breadcrumbs: [{ data: fields }] });
});

test("large fields are cut, since Sentry refuses an event of more than 1 MB", async () => {
  const fields = { rows: Array(100).fill("x".repeat(20_000)), orderId: 7 };
  const [event] = await eventsOf((log) => {
    for (let count = 0; count < 100; count++) log.info("Loaded", { page: fields.rows[0] });
    log.child(fields).report(createCatalog().resolve(Object.assign(connect(), fields)));
  });
  expect(event.extra).toMatchObject({ rows: expect.stringContaining("[Cut: "), orderId: 7 });
  expect(JSON.stringify(event).length).toBeLessThan(500_000);
});

test("sentrySink says what it wants", () => expect(() => sentrySink({})).toThrow("takes the SDK itself"));
