// Runs the checkout of docs/flow.md, and fails each of its steps.
import { setImmediate } from "node:timers/promises";
import { Err, Ok } from "@mishap/core";
import { all, gen } from "@mishap/core/flow";
import { createTaskAdapter } from "@mishap/task";
import { expect, test } from "vitest";
import { load } from "../compiler/load.ts";

const { checkOut } = await load("flow", "checkout.ts");
const { catalog } = await load("flow", "errors.ts");
const SKUS = ["a", "b", "c"];

/** A shop whose `faults` name the calls that fail. Reserving `c` is the slowest step. */
function createShop(faults = {}) {
  const open = new Set();
  const step = (verb, effect) => async (id) => {
    if (verb === "reserve" && id === "c") await setImmediate();
    const message = `${verb} ${id}`;
    if (faults[message] === "throws") throw new Error(message);
    if (faults[message]) return Err({ name: "Shop.Failed", message });
    effect(id);
    return Ok(id);
  };
  const [add, remove] = [(id) => open.add(id), (id) => open.delete(id)];
  return {
    open,
    reserve: step("reserve", add),
    release: step("release", remove),
    charge: step("charge", add),
    refund: step("refund", remove),
    ship: step("ship", () => {}),
  };
}

test("a success undoes nothing", async () => {
  const shop = createShop();
  expect(await checkOut(shop, SKUS, "card")).toEqual(Ok("card"));
  expect([...shop.open]).toEqual([...SKUS, "card"]);
});

test.each(
  ["reserve a", "reserve b", "reserve c", "charge card", "ship card"].flatMap((call) => [
    [call, "returns an Err"],
    [call, "throws"],
  ]),
)("when %s %s, all is undone before that failure comes out", async (call, how) => {
  const shop = createShop({ [call]: how });
  const outcome = await checkOut(shop, SKUS, "card").catch((thrown) => ({ thrown }));
  expect(outcome).toMatchObject({ [how === "throws" ? "thrown" : "error"]: { message: call } });
  expect([...shop.open]).toEqual([]);
  await setImmediate();
  expect([...shop.open]).toEqual([]);
});

test("a crash beside an Err is not hidden by it", async () => {
  const shop = createShop({ "reserve a": "returns an Err", "reserve c": "throws" });
  await expect(checkOut(shop, SKUS, "card")).rejects.toThrow("reserve c");
  expect([...shop.open]).toEqual([]);
});

test("when shipping fails and so does the refund, the stock is released and one 500 has both errors", async () => {
  const shop = createShop({ "ship card": "returns an Err", "refund card": "returns an Err" });
  const reports = [];
  const tasks = createTaskAdapter(catalog, { onError: (report) => reports.push(report) });
  await tasks.result(() => checkOut(shop, SKUS, "card"));
  expect(reports).toMatchObject([
    { status: 500, cause: { errors: [{ message: "ship card" }, { message: "refund card" }] } },
  ]);
  expect([...shop.open]).toEqual(["card"]);
});

test("without the recipe, `all` leaves a reserved, and c reserves afterwards", async () => {
  const shop = createShop({ "reserve b": "returns an Err" });
  await gen(async function* ($) {
    yield* $(all(SKUS.map(shop.reserve)));
  });
  expect([...shop.open]).toEqual(["a"]);
  await setImmediate();
  expect([...shop.open]).toEqual(["a", "c"]);
});
