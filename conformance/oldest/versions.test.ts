import { expect, test } from "vitest";
import { FLOORS } from "./versions.ts";

test("this run meets the versions that it is meant to", async () =>
  expect({
    graphql: (await import("graphql")).version,
    pino: (await import("pino")).default().version,
    react: (await import("react")).version.split("-")[0],
    winston: (await import("winston")).default.version,
  }).toEqual({ graphql: FLOORS.graphql, pino: FLOORS.pino, react: FLOORS.react, winston: FLOORS.winston }));
