// Through every adapter, an origin reaches the report and not the client. tRPC and GraphQL run in development mode.
import { Err, Ok, unwrap } from "@mishap/core";
import { flattenErrors } from "@mishap/core/inspect";
import { fromIssues } from "@mishap/core/validation";
import { describe, expect, test } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { drivers } from "../servers/drivers/index.ts";
import { start } from "../servers/start.ts";

createCatalog({ origins: "all" });

const MAKERS = {
  "an internal error": function makeIt() {
    return AppError.Broken({ cause: undefined });
  },
  "a 5xx": function makeIt() {
    return AppError.Down();
  },
  "a 4xx": function makeIt() {
    return AppError.NotFound({ id: "7" });
  },
};

const WAYS = {
  returned: (failed) => failed,
  thrown: (failed) => Promise.reject(failed.error),
  unwrapped: unwrap,
  "inside a success": (failed) => Ok([failed]),
  "as an issue of Validation.Failed": ({ error }) =>
    Err({ ...fromIssues([]), issues: [error], cause: error }),
};

describe.each(drivers)("$title", (driver) => {
  test.each(Object.keys(MAKERS).flatMap((kind) => Object.keys(WAYS).map((way) => [kind, way])))(
    "%s, %s",
    async (kind, way) => {
      const { ask, reports } = await start(driver, () => WAYS[way](MAKERS[kind]()));
      expect((await ask()).wire).not.toMatch(/makeIt|origins\.test/);
      expect(reports).toHaveLength(1);
      const stacks = flattenErrors(reports[0].cause).map((link) => link.stack);
      expect(stacks).toContainEqual(expect.stringMatching(/^.*\n +at \S*makeIt .*origins\.test\.ts/));
    },
  );
});
