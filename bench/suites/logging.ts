import assert from "node:assert";
import { createLogger } from "@mishap/logging";
import { pinoSink } from "@mishap/logging/pino";
import { pino } from "pino";
import { atMost, compare, consume, type Verdict } from "../compare.ts";
import { catalog } from "./fixtures.ts";

let line = "";
const stock = pino(
  {},
  {
    write(text: string) {
      line = text;
      consume(text);
    },
  },
);
const log = createLogger(pinoSink(stock));

const cause = new Error("Could not load the order", {
  cause: new Error("connect ECONNREFUSED 10.0.0.7:5432"),
});
const report = { ...catalog.resolve(cause), transport: "hono", method: "GET", path: "/orders/7" };
const { errorId, status, transport, method, path } = report;

const reports = {
  Mishap: () => log.report(report),
  pino: () => stock.error({ err: cause, errorId, status, transport, method, path }),
};
const notes = {
  Mishap: () => log.info("Order placed", { orderId: "order-7", cents: 1400 }),
  pino: () => stock.info({ orderId: "order-7", cents: 1400 }, "Order placed"),
};

export async function run(): Promise<Verdict[]> {
  for (const [contenders, pattern] of [
    [reports, /ECONNREFUSED.*"status":500/],
    [notes, /"cents":1400/],
  ] as const) {
    for (const write of Object.values(contenders)) {
      line = "";
      write();
      assert.match(line, pattern);
    }
  }
  const failure = await compare("A report of a 500 with a cause, through pino", reports);
  const note = await compare("A message with two fields, through pino", notes);
  return [
    atMost("log.report, against stock pino", 5, failure.pino, failure.Mishap),
    atMost("log.info, against stock pino", 4, note.pino, note.Mishap),
  ];
}
