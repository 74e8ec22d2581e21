import { runInNewContext } from "node:vm";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createRedactor } from "../index.ts";

const { text, value, error } = createRedactor();
const run = (property) => fc.assert(property, { seed: 12, numRuns: 2000 });

const SECRET_NAMES =
  `password accesstoken accessToken x-api-key client_secret jwt db_pass DB_PASS accessKey encryptionKey
  privateKey passphrase credentials pwd auth set-cookie secretKey secretId tokenValue password2 passwordResetUrl
  tokensByName passwordlessToken refresh_tokens X-Amz-Signature hashedPassword`.split(/\s+/);

const PAIRS = [
  "K=S",
  "a=1&K=S&b=2",
  "K = 'S'",
  'K="a S"',
  "K='it''s S'",
  "{ K: 'S' }",
  '{"K":"S"}',
  '{"K": "a\\"S"}',
  "{'K': 'S'}",
  '"{\\"K\\":\\"S\\"}"',
  "user[K]=S",
  "user%5BK%5D=S",
  "K: S",
  "K:S",
  "K => 'S'",
  "Map { 'K' => 'S' }",
  "--K=S",
  "K=Bearer S",
  '{"K":{"key":"S"}}',
  '{"K":["}","S"]}',
  '{"K":{"cut":"S',
  "K={a}S",
  '{"K":\n "S"}',
];

const SHAPES = [
  "Authorization: Token S",
  'Proxy-Authorization: Digest user="a", response="S"',
  "sent Bearer S",
  "Cookie: a=1; b=S",
  "https://S@host/repo",
  "nats://S@host",
  '{"query":"q","variables":{"a":"S"}}',
  "postgres://u:S@db/shop",
  "postgres://u:a#S@db/shop",
  "postgres://u:S#a@db",
  "mysql://u:a/S?b@db",
  "redis://:a@S@cache",
  "eyJhbGciOiJIUzI1NiJ9.eyJS.S",
  "-----BEGIN PRIVATE KEY-----\nMIIEvQIBADANBgkqhkiG9w0B\nS\n",
  "Key (token)=(S) already exists.",
  "Key (lower(email))=(a) already exists S) already exists.",
  "Failing row contains (1, S).",
  "Duplicate entry 'a' for key S' for key 'code'",
  "Failed query: select 'S'\nparams: a\nS",
  'E11000 dup key: { a: "S" }',
  `Cannot create field 'a' in element {note: "S"}`,
  `Cannot apply $inc to a value of non-numeric type. {_id: "a has the field S"} has the field 'note'`,
  "Failed to parse number 'S' in $convert",
  "x: insert into t values ('a\\\\', 'S') - failed",
  "x: insert into t values ('a\\', 'S') - failed",
  "x: select 'it\\'s S' - failed",
];

const marker = fc.stringMatching(/^[A-Za-z0-9_]{0,8}$/).map((tail) => `Mark7er${tail}`);
const around = fc.constantFrom("", "Saving failed: ", "a\n", "(page=2) ");
const fill = (shape, key, secret) =>
  shape
    .replace(/(?<![A-Z-])K(?![a-zA-Z])|(?<=--|5B)K/g, () => key)
    .replace(/(?<![A-Z])S(?![a-zA-Z])|(?<=eyJ)S/g, secret);

test("a marker is hidden in every shape, under every secret name, and hiding twice changes nothing", () => {
  const shape = fc.constantFrom(...PAIRS, ...SHAPES);
  run(
    fc.property(shape, fc.constantFrom(...SECRET_NAMES), marker, around, (shape, key, secret, before) => {
      const given = before + fill(shape, key, secret);
      expect(given).toContain(secret);
      expect(text(given)).not.toContain(secret);
      expect(text(text(given))).toBe(text(given));
      expect(JSON.stringify(error(new Error(given, { cause: given })))).not.toContain(secret);
    }),
  );
});

test.each(SECRET_NAMES)("the field %s is hidden", (key) => {
  expect(
    JSON.stringify(
      value([{ [key]: "SECRET" }, { [key]: { a: "SECRET" } }, [key, "SECRET"], [key, "hunter"]]),
    ),
  ).not.toMatch(/SECRET|hunter/);
});

test("a number is hidden where it is the secret", () => {
  expect([value({ password: 1234, otp: 1234 }), text("password2=1234")]).toEqual([
    { password: "[Redacted]", otp: "[Redacted]" },
    "password2=[Redacted]",
  ]);
});

test.each([
  ...`tokenUsage tokenExpiresAt secretary secretName authorizationStatus hasPassword token_type passwordChangedAt author
  bypass passenger tokenizer oauth cookiePolicy key idempotencyKey`
    .split(/\s+/)
    .map((key) => [{ [key]: "kept" }]),
  [{ maxTokens: 5, pass: 3, resetPassword: true, missing: ["password", "email"] }],
  ...[
    "update users set password_hash=$1 where token = ?",
    "Invalid token: expired",
    "password: must be at least 8 characters",
    "The token is not valid, and the password was not changed",
    "Unexpected token '<', \"<!DOCTYPE \"... is not valid JSON",
    "max_tokens=100 hasPassword=true",
    "arn:aws:secretsmanager:us-east-1:1:secret:shop",
    "    at check (/app/routes/auth:12:3)",
    "postgres://shop@db:5432/shop?owner=a@b http://[::1]:80/a@b ssh://git@host/repo",
    "Please select 'Save' - then wait",
    "GET /reset?token= HTTP/1.1",
    "No title in document 7, and no link in element nav",
    "Failed to parse file 'a.json'",
  ].map((sentence) => [sentence]),
])("%j is left alone", (innocent) => expect(value(innocent)).toEqual(innocent));

test("keep names what is never hidden, but not what it holds", () => {
  const { value } = createRedactor({ keep: ["nextPageToken", "credentials"] });
  expect(
    value({ next_page_token: "7", credentials: { user: "ada", password: "x" }, url: "/?nextPageToken=7" }),
  ).toEqual({
    next_page_token: "7",
    credentials: { user: "ada", password: "[Redacted]" },
    url: "/?nextPageToken=7",
  });
  expect(() => createRedactor({ keep: "a" })).toThrow("keep is a list of field names");
});

// Quadratic work on a million characters would outlast the test's time limit many times over.
test.each([
  "://a:",
  "https://a",
  "token=[",
  'token:"\\',
  "token=",
  "token: ",
  "a",
  "'\\",
  ": select '",
  "Key (",
  "eyJaaaaaaaaa",
  "Bearer ",
  "Duplicate entry '",
  "of non-numeric type. {_id",
  "\nparams: \n    at ",
  "` invocation:\n",
  "$$ ",
  " ",
  '\\"',
  "\n",
  "--token ",
  "--token '",
  "--a=x",
  "http://a?",
  "Path `a` (",
  '" with value "',
  "{\n  a",
  "must a",
  "mysql ",
  "Invalid a: Expected ",
])("a million characters of %j are read", (piece) => {
  const hostile = piece.repeat(1_000_000 / piece.length);
  for (const before of ["", "token={", "Failed query: ", "` invocation:\n"])
    expect(text(`password=SECRET ${before}${hostile}\nparams: - x`)).toMatch(/^password=\[Redacted\]/);
});

test("an error from another realm is treated as one from this", () => {
  const foreign = runInNewContext(
    'Object.assign(new Error("m"), { query: "select $1", params: ["SECRET"] })',
  );
  expect(error(foreign)).toMatchObject({ query: "select $1", params: "[Redacted]" });
});

test("an error is logged as its toJSON says, with its class, stack and cause", () => {
  class PaymentError extends Error {
    card = "SECRET";
    toJSON() {
      return { code: "declined" };
    }
  }
  const thrown = new PaymentError("m", { cause: "root" });
  expect(error(thrown)).toEqual({
    name: "Error",
    class: "PaymentError",
    message: "m",
    code: "declined",
    stack: thrown.stack,
    cause: "root",
  });
});

test.each([
  ["Error: token=SECRET\n    at load (file:///app/a.js:1:2)\n    at async Promise.all (index 0)", "index 0"],
  ["Error: no\n    at load (https://user:SECRET@host/a.js:1:2)\n    at node:events:1:2", "node:events"],
  ["Error: no\n    at load (file:///app/a.js?token=SECRET&v=1:1:2)", "at load"],
  ["Error: no\n    at load (/app/a.js:1:2)\nCaused by: password: SECRET\n    at /app/b.js:1:2", "/app/b.js"],
  ["Error: no\n    at Bearer SECRET1234 (/app/a.js:1:2)", "/app/a.js"],
  ["Error: no\n    at new Basic SECRET1234 [as load] (/app/a.js:1:2)", "[as load]"],
  ['Error: password="a\n    at SECRET"\n    at /app/b.js:1:2', "/app/b.js"],
])("a stack keeps its frames and loses its secrets: %j", (stack, kept) => {
  const text = createRedactor().text(stack);
  expect([text.includes("SECRET"), text.includes(kept)]).toEqual([false, true]);
});
