import * as fc from "fast-check";

/** One or more for each place in the table, with as little punctuation as the place allows. */
export const MESSAGES = [
  "Failing row contains SECRET",
  `syntax error at or near "'SECRET'"`,
  "Key (email)=(SECRET) already exists.",
  'invalid input syntax for type uuid: "SECRET"',
  'value "SECRET" is out of range',
  "Duplicate entry 'SECRET' for key 'code'",
  "dup key: SECRET",
  "altered to _id SECRET",
  "in element {note SECRET}",
  "non-array element SECRET",
  "of non-numeric type. _id SECRET has the field",
  "Failed to parse number 'SECRET' in $convert",
  "No document found for query SECRET on model",
  "must be an object, got SECRET",
  "Path `pin` (SECRET) is less than minimum",
  "`SECRET` is not a valid enum value",
  "args beginning with: SECRET",
  'entity of type "User" matching: {SECRET}',
  "Failed query: select 'SECRET'\nparams: SECRET",
  "insert into t values ('SECRET') - failed",
  "Invalid `user.create()` invocation:\nSECRET\nUnique constraint failed",
  '"variables":SECRET',
  'Variable "$a" got invalid value SECRET; Expected',
  "Int cannot represent non-integer value: SECRET",
  'Value "SECRET" does not exist in "Role"',
  "{\n  SECRET\n}\n\u001b[31m",
  '"pin" with value "SECRET" fails to match the pattern',
  "final value was: SECRET",
  'Invalid type: Expected number but received "SECRET"',
  "Expected 'a', received 'SECRET'",
  '{\n  "received": "SECRET",\n  "code"',
  'must be an email (was "SECRET")',
  "a (SECRET) must be...",
  'Expected number, actual "SECRET"',
  "must be a number. Received type string ('SECRET')",
  "Failed to parse URL from /a?SECRET",
  "Unexpected token 'S', SECRET is not valid JSON",
  "mysqldump -pSECRET",
  "postgres://shop:SECRET@db",
  "nats://SECRET@bus",
  "Bearer SECRET1",
  "GET https://a.example/b?email=SECRET",
  "token=SECRET",
];

export const FRAMES = {
  plain: [
    "\n    at load (file:///app/node_modules/.pnpm/@a+b@1.0.0/c.js:1:2)",
    "\n    at async Promise.all (index 0)",
    "\n    at new Shop.#open [as open] (C:\\app\\a.js:1:2)",
    "\n    at Array.map (<anonymous>)",
    "\n    at validate0 (eval at compile (/app/ajv.js:1:2), <anonymous>:3:4)",
    "\n    at async node:internal/modules/run_main:1:2",
  ],
  withSecret: [
    "\n    at load (https://user:SECRET@host/a.js:1:2)",
    "\n    at load (https://host/a.js?v=SECRET:1:2)",
    "\n    at file://SECRET@host/a.js:1:2",
    "\n    at node://SECRET@host/a.js:1:2",
    "\n    at Bearer SECRET1 (/app/a.js:1:2)",
    "\n    at /app/token=SECRET:1:2",
    "\n    at eval (eval at load (https://user:SECRET@host/a.js:1:2), <anonymous>:3:4)",
    "\nCaused by: dup key: SECRET",
  ],
};

const message = fc.constantFrom(...MESSAGES);
const cut = fc.tuple(message, fc.nat(30), fc.nat(60)).map(([text, start, end]) => text.slice(start, end));
const glue = fc.constantFrom(" ", ": ", "\n", "'", '"', " - ", "password=", "--token ", "?", "Error: ");
const plainFrame = fc.constantFrom(...FRAMES.plain);
const piece = fc.oneof(message, cut, glue, fc.constantFrom(...FRAMES.plain, ...FRAMES.withSecret));

/** Messages and stacks, made of whole and broken samples. */
export const texts = fc
  .tuple(fc.array(piece, { maxLength: 5 }), fc.array(plainFrame, { maxLength: 3 }))
  .map((parts) => parts.flat().join(""));
