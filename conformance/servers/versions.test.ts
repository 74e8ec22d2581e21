import { expect, test } from "vitest";

test("each run meets the major versions that it is meant to", async () => {
  const { version } = await import("graphql");
  const { default: express } = await import("express");
  const { Hono } = await import("hono");
  const app = new Hono().onError((_, c) => c.text("5")).get("/", () => Promise.reject("text"));
  const majors = {
    graphql: version.split(".")[0],
    express: "del" in express() ? "4" : "5",
    hono: await Promise.resolve(app.request("/")).then(
      (response) => response.text(),
      () => "4",
    ),
    react: (await import("react")).version.split(".")[0],
    yoga: (await import("graphql-yoga")).createYoga({}).version.split(".")[0],
  };
  const previous = { graphql: "16", express: "4", hono: "4", react: "18", yoga: "5" };
  expect(majors).toEqual(
    process.env.PREVIOUS_MAJORS
      ? previous
      : { graphql: "17", express: "5", hono: "5", react: "19", yoga: "6" },
  );
});
