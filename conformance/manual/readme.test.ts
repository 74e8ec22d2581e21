import { join } from "node:path";
import { format } from "node:util";
import { PGlite } from "@electric-sql/pglite";
import { getRequestListener } from "@hono/node-server";
import { expect, onTestFinished, test, vi } from "vitest";
import { listen } from "../../fixtures/listen.ts";
import { writeFiles } from "../compiler/compile.ts";
import { blocksOf, readPage } from "../compiler/manual.ts";

test("the README's first screen is what its example sends and logs when a query fails", async () => {
  const [, sent, logged] = /```json\n([^`]*)```[^`]*```text\n(.*)\n/.exec(readPage("README.md"));
  const folder = join(import.meta.dirname, "../.tmp/readme");
  writeFiles(folder, blocksOf("README.md"));
  const { default: app } = await import(join(folder, "app.ts"));
  const db = new PGlite();
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => db.close());

  app.get("/orders", async (c) => c.json(await db.query("select * from orders")));
  const { error } = await (await app.request("/orders")).json();
  const withOurId = (text) => text.replace(JSON.parse(sent).errorId, error.errorId);
  expect(error).toEqual(JSON.parse(withOurId(sent)));
  expect(format(...printed.mock.calls[0]).split("\n")[0]).toBe(withOurId(logged));
});

test("the README's client gets the route's error", async () => {
  const folder = join(import.meta.dirname, "../.tmp/readme-client");
  const blocks = blocksOf("README.md");
  writeFiles(folder, blocks);
  const { default: app } = await import(join(folder, "app.ts"));
  const url = await listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  writeFiles(folder, { "client.ts": blocks["client.ts"].replace("http://localhost:3000", url) });
  const { error } = await import(join(folder, "client.ts"));
  expect(error).toEqual({ name: "User.NotFound", message: "No user 7", id: "7" });
});
