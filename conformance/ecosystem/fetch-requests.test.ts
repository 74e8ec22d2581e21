// Each server has `Request` and `Response` classes of its own. Bun's, Deno's and workerd's run in conformance/installs.
import { getRequestListener } from "@hono/node-server";
import { Ok } from "@mishap/core";
import { createFetchAdapter } from "@mishap/fetch";
import { NextRequest, NextResponse } from "next/server.js";
import { expect, test } from "vitest";
import { createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";

const { action, handle } = createFetchAdapter(createCatalog(), { onError: expect.unreachable });
const echo = handle(async (request) => Ok(await request.json()));
const POST = { method: "POST", body: "[1]" };

test.each([
  ["undici", Request, Response],
  ["Next.js", NextRequest, NextResponse],
])("%s's request is read, and its thrown redirect passes", async (_, OwnRequest, OwnResponse) => {
  expect(await (await echo(new OwnRequest("http://localhost/", POST))).json()).toEqual([1]);
  const redirect = OwnResponse.redirect("http://localhost/in");
  const request = new OwnRequest("http://localhost/");
  await expect(action(() => Promise.reject(redirect))({ request })).rejects.toBe(redirect);
});

// Last, since it replaces the global classes.
test("so it is with @hono/node-server's", async () => {
  const refuse = handle(() => Promise.reject(new Response("Members only", { status: 403 })));
  const url = await listen(
    getRequestListener((request) =>
      request.method === "POST" ? echo(request) : refuse(request).catch((signal) => signal),
    ),
  );
  expect([await (await fetch(url, POST)).json(), (await fetch(url)).status]).toEqual([[1], 403]);
});
