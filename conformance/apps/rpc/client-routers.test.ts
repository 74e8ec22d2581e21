// What the real routers hand to an error page.
import { toProblem, toResponse } from "@mishap/core/catalog";
import { fromClientError } from "@mishap/core/client";
import { error as throwHttpError } from "@sveltejs/kit";
import { createStaticHandler, data } from "react-router";
import { describe, expect, test } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { throwing } from "../../../fixtures/failures.ts";

const catalog = createCatalog();
const RESOLUTIONS = [catalog.resolve(AppError.NotFound({ id: "7" })), catalog.resolve(new Error("SECRET"))];

describe("React Router", () => {
  async function readRouteError(thrown, path = "/") {
    const router = createStaticHandler([{ id: "page", path: "/", loader: throwing(thrown) }]);
    const { errors } = await router.query(new Request(`http://localhost${path}`));
    return fromClientError(errors.page);
  }

  test.each([
    ["the problem's response", (resolution) => toResponse(resolution)],
    [
      "the problem as JSON",
      (resolution) => Response.json(toProblem(resolution), { status: resolution.status }),
    ],
    ["data() of the problem", (resolution) => data(toProblem(resolution), resolution.status)],
    ["data() of the Result", ({ error, status }) => data({ data: null, error }, status)],
    ["data() of the error", ({ error, status }) => data(error, status)],
  ])("%s gives the public error", async (_, toThrown) => {
    for (const resolution of RESOLUTIONS)
      expect(await readRouteError(toThrown(resolution))).toEqual(resolution.error);
  });

  test("a URL with no route is a 404", async () => {
    expect(await readRouteError(null, "/nowhere")).toMatchObject({
      name: "Request.Rejected",
      message: "Not Found",
      status: 404,
    });
  });

  test.each([
    [{ name: "Ada", message: "Hello" }],
    [{ id: 1, data: null, error: { name: "App.NotFound", message: "A row" } }],
    ["Gone"],
  ])("data() of %o is no error of ours", async (body) => {
    expect(await readRouteError(data(body, 400))).toMatchObject({
      name: "Request.Rejected",
      status: 400,
      body,
    });
  });
});

describe("SvelteKit", () => {
  /** What a remote function's caller catches, and `page.error`. */
  function readBoth(...args) {
    try {
      throwHttpError(...args);
    } catch (thrown) {
      return [fromClientError(thrown), fromClientError(thrown.body)];
    }
  }

  test.each(RESOLUTIONS)("a $status gives the public error", ({ status, error }) =>
    expect(readBoth(status, error.message, error)).toMatchObject([error, error]),
  );

  test("its own error keeps its status and words", () => {
    const rejected = { name: "Request.Rejected", message: "Not Found", status: 404 };
    expect(readBoth(404, "Not Found")).toEqual([rejected, rejected]);
  });
});
