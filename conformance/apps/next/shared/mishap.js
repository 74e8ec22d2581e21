import { defineErrors, Ok, unwrap as plainUnwrap } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { rootCause } from "@mishap/core/inspect";
import { createNextAdapter } from "@mishap/next";
import { headers } from "next/headers";

const ItemError = defineErrors("Item", {
  NotFound: ({ id }) => ({ message: `No item ${id}`, id }),
  LoadFailed: ({ id, cause }) => ({ message: "Could not load the item", id, cause }),
});

export const catalog = defineCatalog({
  errors: [ItemError],
  rules: { "Item.NotFound": { status: 404, expose: ["id"] }, "Item.LoadFailed": "internal" },
  messages: { de: { "Item.NotFound": ({ id }) => `Kein Artikel ${id}` } },
});

// A prerender may read neither the request's headers nor the clock, and a real app's options do both.
export const { action, handle, unwrap, onRequestError } = createNextAdapter(catalog, {
  locale: async () => (await headers()).get("accept-language"),
  onError({ status, errorId, cause, path, route }) {
    const { message, key } = rootCause(cause);
    const report = { status, errorId, path, route, cause: message, key, time: Date.now() };
    console.log(`REPORT ${JSON.stringify(report)}`);
  },
});

export { Ok, plainUnwrap };

export function toOutcome(state, id) {
  if (state === "missing") return ItemError.NotFound({ id });
  if (state !== "down") return Ok(state);
  return ItemError.LoadFailed({ cause: Object.assign(new Error("SECRET outage"), { key: id }), id });
}
