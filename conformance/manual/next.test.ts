// Runs the recipes of the page about Next.js. What needs a production build or a browser runs in examples/next.
import { fromClientError } from "@mishap/core/client";
import { fieldErrors } from "@mishap/core/validation";
import { NextRequest } from "next/server.js";
import { expect, test } from "vitest";
import { load } from "../compiler/load.ts";
import { readPage } from "../compiler/manual.ts";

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

test("the sign-up action keeps the address, and puts each message at its field", async () => {
  const { signUp } = await load("next", "app/sign-up/actions.ts");
  const submit = async (fields) => {
    const { error, values } = await signUp(null, toForm(fields));
    return { messages: { ...fieldErrors(error) }, values };
  };
  expect(await submit({ email: "ada", password: "short" })).toEqual({
    messages: { email: [expect.any(String)], password: [expect.any(String)] },
    values: { email: "ada" },
  });
  expect(await submit({ email: "ada@example.com", password: "long enough" })).toEqual({
    messages: { email: ["That address has an account already"] },
    values: { email: "ada@example.com" },
  });
  expect(await digestOf(submit({ email: "bo@example.com", password: "long enough" }))).toContain("/welcome");
});

test("the bare form's action throws its failure, or redirects", async () => {
  const { open } = await load("next", "app/open/actions.ts");
  expect(await errorOf(open("7"))).toEqual(SHOWN.error);
  expect(await digestOf(open("1"))).toContain("/users/1");
});

test("an action from the factory validates, works and keeps", async () => {
  const { search } = await load("next", "app/search/actions.ts");
  expect(await search(null, toForm({ id: "" }))).toMatchObject({ error: { name: "Validation.Failed" } });
  expect(await search(null, toForm({ id: "7" }))).toEqual({ ...SHOWN, values: { id: "7" } });
  expect(await search(null, toForm({ id: "1" }))).toEqual({ data: { id: "1", name: "Ada" }, error: null });
});

test("the route handler sends a problem", async () => {
  const { GET } = await load("next", "app/api/users/[id]/route.ts");
  const response = await GET(new Request("http://localhost/"), { params: Promise.resolve({ id: "7" }) });
  expect({ status: response.status, error: (await response.json()).error }).toEqual({
    status: 404,
    error: SHOWN.error,
  });
});

test.each([
  { user: "1", status: 200, goesOn: true },
  { user: "7", status: 404, goesOn: false },
])("the proxy gives user $user a $status", async ({ user, ...expected }) => {
  const { default: proxy } = await load("next", "proxy.ts");
  const { status, headers } = await proxy(
    new NextRequest("http://localhost/", { headers: { cookie: `user=${user}` } }),
  );
  expect({ status, goesOn: headers.has("x-middleware-next") }).toEqual(expected);
});

test("the page and the cached function throw an error whose digest is enough", async () => {
  const { default: Page } = await load("next", "app/users/[id]/page.tsx");
  const { getCachedUser } = await load("next", "cached-users.ts");
  expect(await errorOf(Page({ params: Promise.resolve({ id: "7" }) }))).toEqual(SHOWN.error);
  expect(await errorOf(getCachedUser("7"))).toEqual(SHOWN.error);
});
