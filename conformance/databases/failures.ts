import { format } from "node:util";
import { defineErrors } from "@mishap/core";
import { outline } from "@mishap/core/adapter";
import { defineCatalog } from "@mishap/core/catalog";
import { DbError, dbRules, fromDatabaseError } from "@mishap/core/presets";
import { createLogger, memorySink } from "@mishap/logging";
import { expect } from "vitest";

export const { Declined } = defineErrors("Card", {
  Declined: ({ order }) => ({ message: "Declined", order }),
});
export const catalog = defineCatalog({ errors: [DbError], rules: dbRules, convert: [fromDatabaseError] });
export const caught = (promise) => Promise.resolve(promise).then(expect.unreachable, (error) => error);

/** The log entry of a failure. A value in it fails the test, as does one in a wrapper's entry or in the default report. */
export function entryOf(thrown) {
  const sink = memorySink();
  createLogger(sink).report(catalog.resolve(thrown));
  const wrapper = new Error(`Saving failed: ${thrown.message}`, { cause: thrown });
  createLogger(sink).error(wrapper);
  expect(format(...outline(wrapper))).not.toMatch(/SECRET|987654/);
  expect(JSON.stringify(sink.entries)).not.toMatch(/SECRET|987654/);
  return sink.entries[0];
}
