// Errors that Cloudflare's D1 raises on workerd: what `fromDatabaseError` makes of them.
import { join } from "node:path";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { holdClosedPort } from "../../fixtures/listen.ts";
import { TABLES } from "./servers.ts";
import { SQLITE_CASES } from "./sqlite-cases.ts";

describe.runIf(process.env.MISHAP_TEST_ALL)("D1", () => {
  let workerd;
  async function run(query) {
    const init = { method: "POST", body: JSON.stringify({ binding: "DB", ...query }) };
    return (await fetch(await workerd.ready, init)).json();
  }

  beforeAll(async () => {
    const { Miniflare, convertV4MiniflareOptions } = await import("miniflare");
    const entryPoints = [join(import.meta.dirname, "d1-worker.ts")];
    const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
    const remoteProxyConnectionString = new URL(`http://127.0.0.1:${await holdClosedPort()}`);
    workerd = new Miniflare(
      convertV4MiniflareOptions({
        modules: true,
        script: outputFiles[0].text,
        compatibilityDate: "2026-01-01",
        d1Databases: { DB: "shop", DOWN: { id: "down", remoteProxyConnectionString } },
        // Without these, Miniflare calls Cloudflare.
        cf: false,
        telemetry: { enabled: false },
      }),
    );
    const created = await run({ client: "exec", text: TABLES.replaceAll("\n", " "), values: [] });
    expect(created).toEqual({ status: 200 });
    return () => workerd.dispose();
  });

  describe.each(["a statement", "a batch", "exec", "Drizzle"])("through %s", (client) => {
    test.each(SQLITE_CASES)("$text with $values", async ({ text, values, ...expected }) => {
      const found = await run({ client, text, values });
      expect(found, found.cause).toMatchObject(expected);
    });

    test("a database that is down is a 503", async () => {
      const found = await run({ binding: "DOWN", client, text: "select 1", values: [] });
      expect(found, found.cause).toMatchObject({ status: 503, name: "Db.ConnectionLost" });
    });
  });
});
