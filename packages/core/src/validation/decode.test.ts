import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { hostileValues } from "../fixtures.test-support.ts";
import { decodeError } from "./index.ts";

describe.each([
  ["zod", z.object({ path: z.string() })],
  ["valibot", v.object({ path: v.string() })],
  ["arktype", type({ path: "string" })],
])("decodeError with %s", (_, ReadFailed) => {
  const fields = { message: "No such file", path: "a.txt" };

  test("reads serde's internally tagged form", () => {
    expect(decodeError({ ReadFailed }, { name: "ReadFailed", ...fields })).toEqual({
      name: "ReadFailed",
      ...fields,
    });
  });

  test.each([
    [{ ReadFailed: fields }, /externally tagged: add #\[serde\(tag = "name"\)\]/],
    [
      { name: "ReadFailed", content: fields },
      /adjacently tagged: remove content = "content", leaving #\[serde\(tag = "name"\)\]/,
    ],
    [{ t: "ReadFailed", c: "text" }, /adjacently tagged/],
    [{ type: "ReadFailed", ...fields }, /tag is "type": change it to #\[serde\(tag = "name"\)\]/],
    ["No such file", /bare string \(No such file\).*#\[serde\(tag = "name"\)\]/],
    [{ name: "constructor", ...fields }, /constructor has no schema: add one, beside ReadFailed/],
    [{ name: "ReadFailed", path: "a.txt" }, /has no message/],
    [{ name: "ReadFailed", ...fields, path: 1 }, /does not fit its schema: path/],
    [new Error("IPC is closed"), /^IPC is closed$/],
  ])("explains %j", (value, message) => {
    expect(decodeError({ ReadFailed }, value)).toEqual({
      name: "Unexpected",
      message: expect.stringMatching(message),
      cause: value,
    });
  });

  test("never throws", () => {
    for (const value of hostileValues()) expect(decodeError({ ReadFailed }, value).name).toBe("Unexpected");
  });
});
