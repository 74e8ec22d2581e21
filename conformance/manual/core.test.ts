// Runs the recipes of the pages about the catalog, the client and adapters.
import { join } from "node:path";
import { format } from "node:util";
import { Ok } from "@mishap/core";
import i18next from "i18next";
import Backend from "i18next-fs-backend";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { listen } from "../../fixtures/listen.ts";
import { writeFiles } from "../compiler/compile.ts";
import { load } from "../compiler/load.ts";
import { readPage } from "../compiler/manual.ts";

/** The answer that a page shows. */
const shownIn = (page) => JSON.parse(/```json\n([^`]*)```/.exec(readPage(`docs/${page}.md`))[1]);

function spyOn(object, method) {
  const spy = vi.spyOn(object, method).mockImplementation(() => true);
  onTestFinished(() => spy.mockRestore());
  return spy.mock.calls;
}

describe("the catalog", () => {
  test("joins the rules of several features", async () => {
    const { catalog } = await load("catalog", "app-catalog.ts");
    const { CartError } = await load("catalog", "cart/errors.ts");
    const { status, headers } = catalog.resolve(CartError.TooFast({ seconds: 3 }));
    expect([status, headers]).toEqual([429, { "retry-after": "3" }]);
  });

  test("answers a batch as shown", async () => {
    const { app } = await load("catalog", "batch.ts");
    expect(await (await app.request("/users?id=1&id=7")).json()).toEqual(shownIn("catalog"));
  });

  test("without an adapter, a failure is answered and printed with no field of its cause", async () => {
    const [{ GET }, users] = [await load("catalog", "bare.ts"), await load("catalog", "users.ts")];
    const { UserError } = await load("catalog", "errors.ts");
    const cause = Object.assign(new Error("The bank refused"), { token: "SECRET" });
    vi.spyOn(users, "findUser").mockResolvedValueOnce(UserError.LoadFailed({ cause }));
    const printed = spyOn(console, "error");
    const { error } = await (await GET(new Request("http://localhost/?id=1"))).json();
    expect(format(...printed[0])).toMatch(new RegExp(`${error.errorId}.*The bank refused`, "s"));
    expect(format(...printed[0])).not.toContain("SECRET");
  });

  test("translates with i18next, from resource files", async () => {
    const folder = join(import.meta.dirname, "../.tmp/locales");
    const de = /```text\n([^`]*)```/.exec(readPage("docs/catalog.md"))[1];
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
    expect(error.message).toBe(`Ein Fehler ist aufgetreten: ${errorId}`);
  });

  test("takes rejections and format", async () => {
    const response = await (await load("catalog", "options.ts")).app.request("/old");
    expect(readPage("docs/catalog.md")).toContain(`// ${response.status} ${await response.text()}\n`);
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
