import { toError } from "@mishap/core";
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
  expect([others, values.length, values[0].type, values[8].type, values[8].stacktrace]).toEqual([
    [],
    9,
    "RangeError",
    "App.Broken",
    undefined,
  ]);
  expect(values[0].stacktrace.frames.at(-1).function).toBe("connect");
  expect(event).toMatchObject({
    level: "error",
    tags: { errorId: resolution.errorId },
    extra: { token: "[Redacted]", orderId: 1 },
  });
  expect(event.extra.chain[8]).toEqual({ name: "RangeError", code: "E", password: "[Redacted]" });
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

test("sentrySink says what it wants", () => expect(() => sentrySink({})).toThrow("takes the SDK itself"));
