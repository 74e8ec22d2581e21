import { format } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { printServerFault } from "./report.ts";

afterEach(() => vi.restoreAllMocks());

function printed(report) {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  const cause = { name: "Stock.Corrupt", message: "Stock is negative" };
  printServerFault({ status: 500, errorId: "7", cause, ...report });
  return spy.mock.calls.map((call) => format(...call)).join("\n");
}

test.each([
  [{ method: "GET", path: "/stock/A-17", route: "/stock/:sku" }, "GET /stock/A-17 "],
  [{ path: "stock.count" }, "stock.count "],
  [{ route: "nightly" }, "nightly "],
  [{}, ""],
  [{ method: 7, path: Object.create(null) }, ""],
  [{ path: "/a\n[mishap] 500 errorId=8" }, "/a%0A[mishap]%20500%20errorId=8 "],
  [{ method: "G\rT", path: "/\u001b[2K\u009b\u2028\u202e" }, "G%0DT /%1B[2K%C2%9B%E2%80%A8%E2%80%AE "],
  [{ path: "/caf%c3%a9/%d0%s%o%%" }, "/caf%c3%a9/%d0%s%o%% "],
  [{ path: "/café/\ud800" }, "/café/\ud800 "],
  [{ path: "/proxy/https://a:SECRET@b/c;token=SECRET" }, "/proxy/https://a:[Redacted]@b/c;token=[Redacted] "],
  [{ path: "/".repeat(5000) }, `${"/".repeat(1000)} `],
])("the default line says which request failed (%#)", (report, request) => {
  expect(printed(report)).toBe(`[mishap] 500 ${request}errorId=7 [Stock.Corrupt: Stock is negative]`);
});

test("a failure with no errorId is not printed", () => {
  expect(printed({ status: 404, errorId: undefined })).toBe("");
});
