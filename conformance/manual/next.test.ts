// Runs the recipes of the page about Next.js. What needs a production build or a browser runs in conformance/installs.
import { fromClientError } from "@mishap/core/client";
import { fieldErrors } from "@mishap/core/validation";
import { expect, test } from "vitest";
import { load } from "../compiler/load.ts";
import { blocksIn, readPage } from "../compiler/manual.ts";

const SHOWN = JSON.parse(/```json\n([^`]*)```/.exec(readPage("docs/next.md"))[1]);

function toForm(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return form;
}

/** All that the browser gets of a throw in production. */
const digestOf = (promise) => promise.then(expect.unreachable, ({ digest }) => digest);
const errorOf = async (promise) =>
  fromClientError(Object.assign(new Error(), { digest: await digestOf(promise) }));

test("the action gives what is shown", async () => {
  const { getUser } = await load("next", "app/actions.ts");
  expect(await getUser("7")).toEqual(SHOWN);
});

test("the form's action keeps what was typed, and puts each message at its field", async () => {
  const { search } = await load("next", "app/find/actions.ts");
  const submit = async (id) => {
    const { error, values } = await search(null, toForm({ id, password: "SECRET" }));
    return { messages: fieldErrors(error).id, values };
  };
  expect(await submit("")).toEqual({ messages: ["Enter an id"], values: { id: "" } });
  expect(await submit("root")).toEqual({ messages: ["That id is reserved"], values: { id: "root" } });
  expect(await search(null, toForm({ id: "7" }))).toEqual({ ...SHOWN, values: { id: "7" } });
});

test("an action from the reference's factory validates and works", async () => {
  const source = readPage("packages/next/src/action-types.ts").replace(/^ *\* ?/gm, "");
  const { search } = await load("next", "factory.ts", { "factory.ts": blocksIn(source)["0.ts"] });
  expect(await search(null, toForm({}))).toMatchObject({ error: { name: "Validation.Failed" } });
  expect(await search(null, toForm({ id: "7" }))).toEqual(SHOWN);
});

test("the route handler sends a problem", async () => {
  const { GET } = await load("next", "app/api/users/[id]/route.ts");
  const response = await GET(new Request("http://localhost/"), { params: Promise.resolve({ id: "7" }) });
  expect({ status: response.status, error: (await response.json()).error }).toEqual({
    status: 404,
    error: SHOWN.error,
  });
});

test("the page is Next's 404, and the cached function throws an error whose digest is enough", async () => {
  const { default: Page } = await load("next", "app/users/[id]/page.tsx");
  const { getCachedUser } = await load("next", "cached-users.ts");
  expect(await digestOf(Page({ params: Promise.resolve({ id: "7" }) }))).toContain("404");
  expect(await errorOf(getCachedUser("7"))).toEqual(SHOWN.error);
});
