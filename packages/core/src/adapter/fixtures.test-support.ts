import { defineCatalog } from "../catalog/index.ts";
import { UserError } from "../fixtures.test-support.ts";
import { type Boundary, createBoundary, type Report } from "./index.ts";

export const catalog = defineCatalog({
  errors: [UserError],
  rules: {
    "User.NotFound": { status: 404, expose: ["id"] },
    "User.SaveFailed": "internal",
    "User.Banned": 503,
  },
});

/** A boundary whose reports are kept. */
export function start(
  own: Parameters<typeof createBoundary>[0] = catalog as never,
): Boundary & { reports: Report[] } {
  const reports: Report[] = [];
  return {
    ...createBoundary(own, { transport: "test", onError: (report) => reports.push(report) }),
    reports,
  };
}
