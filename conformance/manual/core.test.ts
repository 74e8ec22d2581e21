// Runs the recipes of the pages about the catalog, the client and adapters.
import { join } from "node:path";
import { Ok } from "@mishap/core";
import { DbError } from "@mishap/core/presets";
import { validate } from "@mishap/core/validation";
import i18next from "i18next";
import Backend from "i18next-fs-backend";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { listen } from "../../fixtures/listen.ts";
import { writeFiles } from "../compiler/compile.ts";
import { load } from "../compiler/load.ts";
import { readPage } from "../compiler/manual.ts";

describe("the catalog", () => {
  test("joins the rules of several features, and records the origin of an internal error", async () => {
    const { catalog, CartError } = await load("catalog", "cart.ts");
    const { status, headers, cause } = catalog.resolve(CartError.TooFast({ seconds: 2.5 }));
    expect([status, headers, cause.stack]).toEqual([429, { "retry-after": "3" }, undefined]);
    expect(catalog.resolve(DbError.UniqueViolation()).status).toBe(409);
    const sumCart = () => CartError.Corrupt();
    expect(sumCart().error.stack).toMatch(/^Cart.Corrupt: The total is negative\n +at sumCart /);
  });

  test("translates with i18next, from resource files", async () => {
    const folder = join(import.meta.dirname, "../.tmp/locales");
    const de = /```text\n({[^`]*)```/.exec(readPage("docs/catalog.md"))[1];
    writeFiles(folder, { "de/errors.json": de, "fr/errors.json": "{}" });
    const backend = { loadPath: join(folder, "{{lng}}/{{ns}}.json") };
    await i18next.use(Backend).init({ fallbackLng: "de", preload: ["de", "fr"], ns: ["errors"], backend });
    const [{ catalog }, { UserError }] = [
      await load("catalog", "translated.ts"),
      await load("catalog", "errors.ts"),
    ];
    const missing = UserError.NotFound({ id: "<7>" });

    expect(catalog.resolve(missing, { locale: "de-CH" })).toMatchObject({
      error: { message: "Kein Benutzer <7>" },
      headers: { "content-language": "de" },
    });
    expect(catalog.resolve(missing, { locale: "fr" }).error.message).toBe("No user <7>");
    const { error, errorId } = catalog.resolve(UserError.LoadFailed({ cause: "SECRET" }), { locale: "de" });
    expect(error.message).toBe(`Fehler ${errorId}`);
    const invalid = await validate(z.object({ age: z.number().min(18), name: z.string() }), { age: 3 });
    expect(catalog.resolve(invalid, { locale: "de" }).error.issues.map((issue) => issue.message)).toEqual([
      "Zu klein",
      invalid.error.issues[1].message,
    ]);
  });
});

describe("the adapter for node:http, and the clients", () => {
  async function serve(handler) {
    const { createNodeAdapter } = await load("architecture", "node-adapter.ts");
    const [{ catalog }, { findUser }] = [await load("client", "errors.ts"), await load("client", "users.ts")];
    const errors = createNodeAdapter(catalog, { onError() {} });
    return listen(errors.handle((req) => handler(findUser, req.url.slice(1))));
  }

  test("fetch and axios read a success and a failure", async () => {
    const url = await serve((findUser, id) => findUser(id));
    const [{ greet }, { getUser }] = [
      await load("client", "fetching.ts"),
      await load("client", "with-axios.ts"),
    ];
    expect([await greet(`${url}/1`), await greet(`${url}/7`)]).toEqual(["Hello, Ada", "Who is 7?"]);
    expect((await getUser(`${url}/7`)).error).toEqual({
      name: "User.NotFound",
      message: "No user 7",
      id: "7",
    });
  });

  test("an Err inside a success is masked", async () => {
    const { UserError } = await load("client", "errors.ts");
    const url = await serve(async () => Ok([UserError.LoadFailed({ cause: "SECRET" })]));
    expect(await (await fetch(url)).json()).toMatchObject([{ error: { name: "Unexpected" } }]);
  });

  test("retry tries again after a 503, and not after a 404", async () => {
    const statuses = [503, 404, 200];
    const url = await listen((_req, res) => res.writeHead(statuses.shift()).end());
    const { getPatiently } = await load("client", "retrying.ts");
    expect([(await getPatiently(url)).error.status, statuses]).toEqual([404, [200]]);
  });
});
