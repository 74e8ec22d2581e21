import { createHonoAdapter } from "@mishap/hono";
import { createLogger } from "@mishap/logging";
import { Hono } from "hono";
import { consume, type Verdict } from "../compare.ts";
import { catalog, findUser } from "./fixtures.ts";

const errors = createHonoAdapter(catalog, { onError: createLogger({ write: consume }).report });
const app = new Hono().onError(errors.onError).get("/users/:id", (c) => {
  if (c.req.param("id").endsWith("0")) throw new Error(`Lost user ${c.req.param("id")}`);
  return errors.respond(c, findUser(c.req.param("id")));
});

/** Sends failing requests, each for a new id and one in ten a crash, and gives the heap's size after collection. */
async function heapAfter(first: number, count: number): Promise<number> {
  for (let id = first; id < first + count; id++) {
    consume(await app.fetch(new Request(`http://localhost/users/u${id}`)));
    // Node frees a Response's parts in finalizers, which need the event loop to turn.
    if (id % 1000 === 0) await new Promise(setImmediate);
  }
  for (let pass = 0; pass < 5; pass++) {
    (gc as () => void)();
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return process.memoryUsage().heapUsed;
}

export async function run(): Promise<Verdict[]> {
  const before = await heapAfter(0, 100_000);
  const growth = (await heapAfter(100_000, 1_000_000)) - before;
  // The smallest leak would be a pointer for each request: 8 MB.
  return [
    {
      work: "the heap after a million failing requests",
      measured: `${(Math.abs(growth) / 1e6).toFixed(1)} MB ${growth > 0 ? "more" : "less"}`,
      target: "no growth (under a byte each)",
      isMet: growth < 1e6,
    },
  ];
}
