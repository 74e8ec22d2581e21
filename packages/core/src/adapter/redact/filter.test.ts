// The prechecks and the short cut for plain frames are only for speed, so each text must come out as it does without them.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createValueFilter } from "./filter.ts";
import { hideCredentials, hideQuoted } from "./hide.ts";
import { LIBRARIES, QUERY } from "./table.ts";
import { FRAMES, MESSAGES, texts } from "./texts.test-support.ts";

const hideLiterals = (sql) => sql.replace(/'[\s\S]*/, "?");
const hideNamed = (text) => text.replace(/(token=)\S+/g, "$1?");
const hideQuery = () => "?";
const filter = createValueFilter({ hideLiterals, hideNamed, hideQuery });

const PLACES = Object.values(LIBRARIES).flat();

function everyStep(text) {
  return hideNamed(hideCredentials(hideQuoted(text, PLACES, hideLiterals))).replace(QUERY, hideQuery);
}

test("each place in the table has a sample", () => {
  const isUsed = (place) => MESSAGES.some((text) => hideQuoted(text, [place], hideLiterals) !== text);
  expect(PLACES.filter((place) => !isUsed(place))).toEqual([]);
});

test.each(MESSAGES)("%j is hidden, alone and in a stack", (message) => {
  for (const text of [message, `Error: ${message}${FRAMES.plain.join("")}`])
    expect(filter(text)).not.toContain("SECRET");
});

test.each(FRAMES.withSecret)("the frame %j is searched", (frame) => {
  expect(filter(`Error: No${FRAMES.plain[0]}${frame}${FRAMES.plain[1]}`)).not.toContain("SECRET");
});

test.each(FRAMES.plain)("the frame %j is not searched", (frame) => {
  const searched = [];
  const spy = createValueFilter({
    hideLiterals,
    hideQuery,
    hideNamed: (text) => searched.push(text) && text,
  });
  expect([spy(`Error: No${frame}`), searched]).toEqual([`Error: No${frame}`, ["Error: No"]]);
});

test("a generated text comes out as it does when every step runs on all of it", async () => {
  await fc.assert(
    fc.property(texts, (text) => filter(text) === everyStep(text)),
    { seed: 29, numRuns: 5000 },
  );
});

// Quadratic work on a million characters would outlast the test's time limit many times over.
test.each(["a", "a/", "1", ":1", "\n    at a:1:1"])(
  "a frame of a million characters of %j is read",
  (piece) => {
    expect(filter(`token=SECRET\n    at ${piece.repeat(1_000_000 / piece.length)}!`)).toMatch(/^token=\?\n/);
  },
);
