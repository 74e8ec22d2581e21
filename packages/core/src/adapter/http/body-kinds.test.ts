import { Readable } from "node:stream";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { isStream, toRawBody } from "../index.ts";

class Row {}

test.each([
  { bodyUsed: false, status: 302, headers: [], body: null, arrayBuffer: "" },
  { getReader: true },
  { pipe: true, destroy: true },
  { buffer: [], byteOffset: 0, byteLength: 0 },
  { type: "text/html", size: 1, stream: true },
])("a row with the fields %o is no body", (fields) => {
  const forms = [
    { ...fields, constructor: 1 },
    Object.assign(Object.create(null), fields),
    Object.assign(new Row(), fields),
  ];
  expect(forms.map(toRawBody)).toEqual([undefined, undefined, undefined]);
});

test.each([
  ["another realm's bytes", () => runInNewContext("new Uint8Array([97])")],
  ["another realm's ArrayBuffer", () => runInNewContext("new Uint8Array([97]).buffer")],
  ["a File", () => new File(["a"], "a.txt")],
  ["a Node stream", () => Readable.from(["a"])],
  ["a Response of a subclass", () => new (class extends Response {})("a")],
])("%s is a body", async (_, make) => expect(await new Response(toRawBody(make()).body).text()).toBe("a"));

test("a stream of values is one, whatever fields it has", () =>
  expect(isStream(Object.assign((async function* () {})(), { pipe: "a name", getReader: 1 }))).toBe(true));
