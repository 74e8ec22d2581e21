// Every request crashes, and each side writes its log line to a file descriptor.
import assert from "node:assert";
import { Console } from "node:console";
import { openSync, writeSync } from "node:fs";
import { devNull } from "node:os";
import { Writable } from "node:stream";
import { createFastifyAdapter } from "@mishap/fastify";
import { createHonoAdapter } from "@mishap/hono";
import { createLogger } from "@mishap/logging";
import { pinoSink } from "@mishap/logging/pino";
import Fastify from "fastify";
import { Hono } from "hono";
import { pino } from "pino";
import { atLeast, compare, type Verdict } from "../compare.ts";
import { catalog } from "./fixtures.ts";
import { open } from "./socket.ts";

const PATH = "/orders/7";

const descriptor = openSync(devNull, "w");
let onLine: ((line: string) => void) | undefined;
const stream = new Writable({
  decodeStrings: false,
  write(line: string, _encoding, done) {
    writeSync(descriptor, line);
    onLine?.(line);
    done();
  },
});

async function loadOrder(): Promise<never> {
  const cause = Object.assign(new Error("connect ECONNREFUSED 10.0.0.7:5432"), { code: "ECONNREFUSED" });
  throw new Error("Could not load the order", { cause });
}

/** Each side gives its response's status. */
type Sides = Record<"Mishap" | "stock", () => Promise<number>>;

async function compareCrashes(work: string, target: number, sides: Sides): Promise<Verdict> {
  for (const request of Object.values(sides)) {
    let written = "";
    onLine = (line) => {
      written += line;
    };
    assert.equal(await request(), 500);
    assert.match(written, /Could not load the order.*loadOrder.*ECONNREFUSED/s);
  }
  onLine = undefined;
  const times = await compare(work, sides);
  return atLeast(work, target, times.stock, times.Mishap);
}

function requestTo(app: Hono): () => Promise<number> {
  const request = new Request(`http://localhost${PATH}`);
  app.get("/orders/:id", loadOrder);
  return async () => (await app.fetch(request)).status;
}

function throughHono(): Promise<Verdict> {
  return compareCrashes("a 500 through Hono with the default report, against its console.error", 0.7, {
    Mishap: requestTo(new Hono().onError(createHonoAdapter(catalog).onError)),
    stock: requestTo(new Hono()),
  });
}

async function throughFastify(): Promise<Verdict> {
  const [ours, stock] = [Fastify({ logger: { stream } }), Fastify({ logger: { stream } })];
  await ours.register(createFastifyAdapter(catalog).plugin);
  await Promise.all([ours, stock].map((app) => app.get("/orders/:id", loadOrder).ready()));
  const [a, b] = [await open(ours.routing, /}$/), await open(stock.routing, /}$/)];
  const statusOf = (response: string): number => Number(response.slice(9, 12));
  const verdict = await compareCrashes(
    "a 500 through Fastify with the default report, against its logger",
    0.75,
    { Mishap: () => a.get(PATH).then(statusOf), stock: () => b.get(PATH).then(statusOf) },
  );
  a.close();
  b.close();
  return verdict;
}

function throughPino(): Promise<Verdict> {
  const logger = pino(stream);
  const { onError } = createHonoAdapter(catalog, { onError: createLogger(pinoSink(logger)).report });
  const stock = new Hono().onError((err, c) => {
    logger.error({ err, method: c.req.method, path: c.req.path });
    return c.json({ message: "Internal Server Error" }, 500);
  });
  return compareCrashes("a 500 through Hono with log.report, against an onError that calls pino", 0.55, {
    Mishap: requestTo(new Hono().onError(onError)),
    stock: requestTo(stock),
  });
}

export async function run(): Promise<Verdict[]> {
  console.error = new Console(stream).error;
  return [await throughHono(), await throughFastify(), await throughPino()];
}
