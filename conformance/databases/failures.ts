import { defineErrors } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { DbError, dbRules, fromDatabaseError } from "@mishap/core/presets";
import { createLogger, memorySink } from "@mishap/logging";
import { expect } from "vitest";

export const { Declined } = defineErrors("Card", {
  Declined: ({ order }) => ({ message: "Declined", order }),
});
export const catalog = defineCatalog({ errors: [DbError], rules: dbRules, convert: [fromDatabaseError] });
export const caught = (promise) => Promise.resolve(promise).then(expect.unreachable, (error) => error);

/** The log entry of a failure, which fails the test if it has a value in it. So does a wrapper's that quotes it. */
export function entryOf(thrown) {
  const sink = memorySink();
  createLogger(sink).report(catalog.resolve(thrown));
  createLogger(sink).error(new Error(`Saving failed: ${thrown.message}`, { cause: thrown }));
  expect(JSON.stringify(sink.entries)).not.toMatch(/SECRET|987654/);
  return sink.entries[0];
}
