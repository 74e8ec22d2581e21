import { describe, expect, test } from "vitest";
import { hostileValues, UserError } from "../fixtures.test-support.ts";
import { Err } from "../index.ts";
import {
  aggregate,
  causeChain,
  cleanStack,
  findError,
  fingerprint,
  flattenErrors,
  formatError,
  hasName,
  hasNamePrefix,
  rootCause,
  serializeError,
  toCode,
  withFields,
} from "./index.ts";

const root = { name: "Db.Pool.Empty", message: "No connection" };
const native = new TypeError("Query failed", { cause: root });
const saveFailed = UserError.SaveFailed({ cause: native }).error;
const notFound = UserError.NotFound({ id: "7" }).error;
const tree = aggregate("Import failed", [saveFailed, new AggregateError([Err(notFound), "text"], "Both")]);

test("the walks go through tagged and native errors", () => {
  expect(causeChain(Err(saveFailed))).toEqual([saveFailed, native, root]);
  expect([rootCause(saveFailed), rootCause(new Error("", { cause: "text" })), rootCause(null)]).toEqual([
    root,
    "text",
    null,
  ]);
  expect(flattenErrors(tree)).toEqual([tree, saveFailed, native, root, tree.errors[1], notFound, "text"]);
  expect(flattenErrors(new SuppressedError(root, notFound)).slice(1)).toEqual([root, notFound]);
});

test("searches take a factory, a set, a name or a test", () => {
  expect(
    [UserError.NotFound, UserError, "TypeError", (e) => e.id === "7", "Nothing"].map((wanted) =>
      findError(tree, wanted),
    ),
  ).toEqual([notFound, saveFailed, native, notFound, undefined]);
  expect([hasName(tree, "User.NotFound"), hasName(tree, "User")]).toEqual([true, false]);
  expect(
    ["Db", "Db.Pool", "Db.Pool.Empty", "D", "Db.Po", "Pool"].map((prefix) => hasNamePrefix(tree, prefix)),
  ).toEqual([true, true, true, false, false, false]);
});

test("a cycle, a chain of 100,000 and any hostile value all come to an end", () => {
  const cycle = new Error("cycle");
  cycle.cause = { name: "Loop", message: "", cause: cycle, errors: [cycle] };
  expect([causeChain(cycle).length, flattenErrors(cycle).length]).toEqual([2, 2]);

  let reads = 0;
  let chain = root;
  for (let depth = 1; depth < 100_000; depth++) {
    const cause = chain;
    chain = {
      name: "Link",
      message: "",
      get cause() {
        return ++reads && cause;
      },
    };
  }
  for (const walk of [
    causeChain,
    flattenErrors,
    (error) => hasName(error, "Nothing"),
    fingerprint,
    serializeError,
    formatError,
  ]) {
    reads = 0;
    walk(chain);
    expect(reads).toBeLessThan(200_000);
    for (const value of hostileValues()) walk(value);
  }
  expect(rootCause(chain)).toBe(root);
});

describe("withFields", () => {
  test("copies a tagged error", () => {
    expect(withFields(Object.freeze({ ...notFound }), { page: 2, name: "Other" })).toEqual({
      ...notFound,
      page: 2,
    });
  });

  test.each([native, new DOMException("Gone", "AbortError")])(
    "copies %o with its class and stack",
    (error) => {
      const copy = withFields(error, { page: 2 });
      expect(copy).toBeInstanceOf(error.constructor);
      expect([copy.name, copy.message, copy.stack, copy.cause, copy.code, { ...copy }]).toEqual([
        error.name,
        error.message,
        error.stack,
        error.cause,
        error.code,
        { page: 2 },
      ]);
      expect(error).not.toHaveProperty("page");
    },
  );
});

test("aggregate copies its list", () => {
  const errors = [root];
  expect(aggregate("m", errors).errors).not.toBe(errors);
});

test.each([
  ["User.NotFound", "USER_NOT_FOUND"],
  ["Http.URITooLong", "HTTP_URI_TOO_LONG"],
  ["S3Error.no-key", "S3_ERROR_NO_KEY"],
])("toCode(%s)", (name, code) => {
  expect(toCode(name)).toBe(code);
});

test("cleanStack keeps the app's frames", () => {
  const ours = [
    "Error: at node_modules (node:x)",
    "    at save (/app/save.ts:1:1)",
    "    at /app/main.ts:2:2",
    "load@https://shop.example/app.js:1:2",
  ];
  const others = [
    "    at run (/app/node_modules/x/i.js:1:1)",
    "    at tick (node:internal/process:1:1)",
    "    at node:events:1:1",
    "    at Array.map (<anonymous>)",
    "    at async Promise.all (index 0)",
    "    at C:\\app\\node_modules\\x.js:1:1",
  ];
  expect(cleanStack([ours[0], ...others, ...ours.slice(1)].join("\n"))).toBe(ours.join("\n"));
});

describe("formatError", () => {
  test("shows a cause that is a row whole, and one that is an Err as its error", () => {
    const error = { name: "A", message: "" };
    const causes = [
      { id: 1, data: null, error },
      { data: null, error },
    ];
    expect(causes.map((cause) => formatError({ ...error, cause }))).toEqual([
      `A\n└─ cause: ${JSON.stringify(causes[0])}`,
      "A\n└─ cause: A",
    ]);
  });

  test("draws the tree", () => {
    expect(formatError(tree).split("\n")).toEqual([
      "Aggregate: Import failed",
      "├─ [0] User.SaveFailed: Could not save the user",
      "│  └─ cause: TypeError: Query failed",
      "│     └─ cause: Db.Pool.Empty: No connection",
      "└─ [1] AggregateError: Both",
      "   ├─ [0] User.NotFound: No user 7",
      '   │     id: "7"',
      '   └─ [1] "text"',
    ]);
  });

  test("adds stacks and colour on request, and never prints an error's own escapes", () => {
    expect(formatError(native, { stack: true })).toMatch(/^│ {2}at .*walk\.test\.ts/m);
    expect(formatError(root, { color: true })).toBe("\u001b[31mDb.Pool.Empty\u001b[0m: No connection");
    expect(formatError({ name: "A", message: "one\ntwo\u001b[2J" })).toBe("A: one\\ntwo\\u001b[2J");
  });
});

describe("fingerprint", () => {
  const error = (message, fields) => Object.assign(new Error(message), fields);

  test.each([
    [error("No order 12"), error("No order 3456")],
    [
      error("No user 0b9c1f0e-5a7d-4c11-9f3a-aaaaaaaaaaaa"),
      error("No user ffffffff-ffff-ffff-ffff-ffffffffffff"),
    ],
    [error("No user ada@shop.example"), error("No user bo@shop.example")],
    [error('User "ada" isn\'t here'), error('User "bo" isn\'t here')],
    [UserError.NotFound({ id: "ada" }), UserError.NotFound({ id: "7" }).error],
    [aggregate("m", [error("Row 1")]), aggregate("m", [error("Row 2"), error("Row 3")])],
  ])("is the same for one fault (%#)", (a, b) => {
    expect(fingerprint(a)).toMatch(/^[\da-f]{16}$/);
    expect(fingerprint(a)).toBe(fingerprint(b));
  });

  test("differs between faults", () => {
    const faults = [
      error("No order 1"),
      error("No user 1"),
      new TypeError("No user 1"),
      error("No user 1", { code: "A" }),
      error("Status 404", { status: 404 }),
      error("Status 500", { status: 500 }),
      error("Cannot read properties of undefined (reading 'id')"),
      error("Cannot read properties of undefined (reading 'name')"),
      error('relation "users" does not exist'),
      error('relation "orders" does not exist'),
      UserError.SaveFailed({ cause: error("Disk full") }),
      UserError.SaveFailed({ cause: error("Timed out") }),
      "text",
      "other text",
    ];
    expect(new Set(faults.map(fingerprint)).size).toBe(faults.length);
  });
});
