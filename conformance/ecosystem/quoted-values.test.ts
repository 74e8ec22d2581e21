// Real libraries quote a private value in their errors. Neither the default report nor the logger may show it, and
// both must still say what went wrong. The database servers' errors get the same check in ../databases.
import { exec, execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { format, promisify } from "node:util";
import { createBoundary } from "@mishap/core/adapter";
import { createLogger, memorySink } from "@mishap/logging";
import Ajv from "ajv";
import { type } from "arktype";
import { type as type2 } from "arktype2";
import { IsInt, validateOrReject } from "class-validator";
import * as Effect3 from "effect3/Schema";
import { execa } from "execa";
import got from "got";
import { buildSchema, graphql } from "graphql";
import Joi from "joi";
import Joi17 from "joi17";
import ky from "ky";
import mongoose from "mongoose";
import { ofetch } from "ofetch";
import TypeBox from "typebox";
import { Value } from "typebox/value";
import * as v from "valibot";
import { afterEach, expect, test, vi } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { z as z3 } from "zod3";
import { createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";

const PRIVATE = /SECRET|987654/;
const ARGUMENTS = ["--host", "db", "--password", "SECRET", "--port", "5"];
const COMMAND = "false --host db --password [Redacted] --port 5";

const modelOf = (fields) => new mongoose.Mongoose().model("User", new mongoose.Schema(fields));
const validate = (field, password) => new (modelOf({ password: field }))({ password }).validate();

async function query(source, variableValues) {
  const schema = buildSchema(
    "input Login { user: String!, pin: String! } enum Role { ADMIN } type Query { a(login: Login, n: Int, role: Role): Int }",
  );
  throw (await graphql({ schema, source, variableValues })).errors[0];
}

async function refusing(call) {
  const origin = await listen((_, res) => res.writeHead(404).end());
  return call(`${origin}/users?email=SECRET@example.com&page=987654`);
}

/** By library, and then by the words that must stay. */
const CASES = {
  child_process: {
    [COMMAND]: () => promisify(execFile)("false", ARGUMENTS),
    "--api-key [Redacted]": () => execFileSync("false", ["--api-key", "two SECRET words"]),
    "--password=[Redacted] -v": () => execFileSync("false", ["--password=two SECRET", "-v"]),
    "PGPASSWORD=[Redacted] false": () => promisify(exec)("PGPASSWORD=SECRET false --token 'a -b SECRET'"),
    "--run 'psql --password": () => promisify(exec)("false --run 'psql --password SECRET'"),
    "Bearer [Redacted]": () => execFileSync("false", ["-H", "Authorization: Bearer SECRET1"]),
    "no-such-program ENOENT": () => once(spawn("/no/no-such-program", ARGUMENTS), "spawn"),
    "mysqldump ENOENT": () => once(spawn("/no/mysqldump", ["-u", "root", "-pSECRET"]), "spawn"),
    "without null bytes": () => execFileSync("false", ["SECRET\0"]),
  },
  execa: {
    [COMMAND]: () => execa("false", ARGUMENTS),
    "--token [Redacted]": () => execa("false", ["--password", "a -b SECRET", "--token", "-SECRET"]),
    "failed with ENOENT": () => execa("/no/no-such-program", ARGUMENTS),
  },
  "HTTP clients": {
    "Request failed with status code 404": () => refusing((url) => ky(url)),
    "(Not Found)": () => refusing((url) => got(url)),
    "/users?": () => refusing((url) => ofetch(url)),
    "Failed to parse URL from /users?": () => fetch("/users?email=SECRET"),
  },
  Mongoose: {
    "shorter than the minimum allowed length (8)": () => validate({ type: String, minlength: 8 }, "SECRET"),
    "longer than the maximum": () => validate({ type: String, maxlength: 2 }, "a`) is SECRET"),
    "Path `password` is invalid": () => validate({ type: String, match: /^x/ }, "SECRET"),
    "is not a valid enum value": () => validate({ type: String, enum: ["x"] }, "SECRET"),
    "more than maximum allowed value (3)": () => validate({ type: Number, max: 3 }, 987654),
    "Validator failed for path": () => validate({ type: String, validate: () => false }, "SECRET"),
    "is too weak": () =>
      validate(
        { type: String, validate: { validator: () => false, message: "{VALUE} is too weak" } },
        "SECRET",
      ),
    "Cast to [Number] failed": () => validate([Number], ["SECRET"]),
    "Cast to ObjectId failed": () => validate(mongoose.Types.ObjectId, { a: "SECRET" }),
    "set nested object field": () => validate(new mongoose.Schema({ hash: String }), "SECRET"),
    "must be an object": () => new (modelOf({}))("SECRET"),
    'at path "age" for model': () => modelOf({ age: Number }).findOne({ age: "SECRET" }),
  },
  Joi: {
    "fails to match the required pattern": () =>
      Joi.object({ pin: Joi.string().pattern(/^\d+$/) }).validateAsync({ pin: "SECRET", other: "SECRET2" }),
    "fails to match the digits pattern": () =>
      Joi17.string().pattern(/^\d+$/, "digits").validateAsync("SECRET"),
    "must be a number": () =>
      Joi.assert({ pin: "SECRET", a: { b: "SECRET2" } }, Joi.object({ pin: Joi.number() })),
    "must be a string": () => Joi.assert(["SECRET", 987654], Joi.array().items(Joi.string())),
    "is no address": () =>
      Joi.string().email().messages({ "string.email": "{#value} is no address" }).validateAsync("SECRET"),
  },
  yup: {
    "must be a `number` type": () => yup.object({ n: yup.number() }).validate({ n: "SECRET", a: "SECRET2" }),
    "is no address": () =>
      yup
        // biome-ignore lint/suspicious/noTemplateCurlyInString: yup fills it in.
        .object({ n: yup.number(), email: yup.string().email("${value} is no address") })
        .validate({ n: "SECRET", email: "SECRET2" }, { abortEarly: false }),
    "could not be cast": () => yup.number().cast("SECRET"),
  },
  valibot: {
    "Expected number": () => v.parse(v.object({ n: v.number() }), { n: "SECRET", a: "SECRET2" }),
    "Invalid email": () => v.parse(v.pipe(v.string(), v.email()), "SECRET"),
  },
  zod: {
    invalid_value: () => z.enum(["a"]).parse("SECRET"),
    "Invalid enum value": () => z3.enum(["a"]).parse("SECRET"),
    "Invalid literal value": () => z3.literal("a").parse({ a: "SECRET" }),
  },
  ArkType: {
    "must be an email address": () => type({ email: "string.email" }).assert({ email: "SECRET" }),
    "must be less than 3": () =>
      type2({ a: "string.email", n: "number<3" }).assert({ a: "SECRET", n: 987654 }),
    "at least length 8": () => type2({ a: "string.email>=8" }).assert({ a: "SECRET" }),
  },
  "Effect 3": { "Expected number": () => Effect3.decodeUnknownSync(Effect3.Number)("SECRET") },
  Ajv: {
    "validation failed": () => new Ajv({ verbose: true }).compile({ $async: true, type: "number" })("SECRET"),
  },
  TypeBox: { Assert: () => Value.Assert(TypeBox.Object({ n: TypeBox.Number() }), { n: "SECRET" }) },
  GraphQL: {
    "required field": () => query("query ($l: Login) { a(login: $l) }", { l: { pin: "SECRET" } }),
    "non-integer value": () => query("query ($n: Int) { a(n: $n) }", { n: "SECRET" }),
    "does not exist in": () => query("query ($r: Role) { a(role: $r) }", { r: "SECRET" }),
  },
  Node: {
    "is not valid JSON": () => JSON.parse('{"a":SECRET}'),
    "must be of type number": () => Buffer.alloc("SECRET"),
  },
};

async function thrownBy(work) {
  try {
    await work();
  } catch (thrown) {
    return thrown;
  }
  expect.unreachable();
}

function reportsOf(thrown) {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  const sink = memorySink();
  for (const onError of [undefined, createLogger(sink).report])
    createBoundary(createCatalog(), { transport: "test", onError }).fail(thrown, {});
  return { printed: format(...printed.mock.lastCall), logged: JSON.stringify(sink.entries) };
}

afterEach(() => vi.restoreAllMocks());

test.each(
  Object.entries(CASES).flatMap(([library, cases]) =>
    Object.entries(cases).map(([kept, work]) => ({ library, kept, work })),
  ),
)("$library: $kept", async ({ kept, work }) => {
  const thrown = await thrownBy(work);
  const wrapper = new Error(`Saving failed: ${thrown.message}`, { cause: thrown });
  for (const { printed, logged } of [reportsOf(thrown), reportsOf(wrapper)]) {
    expect(printed).not.toMatch(PRIVATE);
    expect(logged).not.toMatch(PRIVATE);
    expect(printed).toContain(kept);
    expect(logged).toContain(JSON.stringify(kept).slice(1, -1));
  }
});

test("class-validator's issues are logged without their input", async () => {
  class User {
    age = "SECRET";
    name = "SECRET2";
  }
  IsInt()(User.prototype, "age");
  const { logged } = reportsOf(await thrownBy(() => validateOrReject(new User())));
  expect(logged).not.toMatch(PRIVATE);
  expect(logged).toContain("age must be an integer");
});

test("a Mongoose document is logged as its toJSON says, and redacted", () => {
  const schema = new mongoose.Schema(
    { _id: Number, url: String, password: String, note: String, pets: [{ _id: false, name: String }] },
    { toJSON: { transform: (_, { note: _note, ...shown }) => shown } },
  );
  const User = new mongoose.Mongoose().model("User", schema);
  const user = new User({ _id: 7, url: "/ada", password: "SECRET", note: "SECRET", pets: [{ name: "Tom" }] });
  const sink = memorySink();
  createLogger(sink).info("Saved", { user, users: [user] });
  createLogger(sink).info("Saved", user);
  const shown = { _id: 7, url: "/ada", password: "[Redacted]", pets: [{ name: "Tom" }] };
  expect(sink.entries).toEqual([
    { level: "info", message: "Saved", user: shown, users: [shown] },
    { level: "info", message: "Saved", ...shown },
  ]);
});
