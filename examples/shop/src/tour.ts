// Makes the same calls to every server, and prints what each client saw beside what was logged.
import { Writable } from "node:stream";
import type { Result, TaggedError } from "@mishap/core";
import { deserializeError, formatError } from "@mishap/core/inspect";
import type { LogEntry } from "@mishap/logging";
import { createClients } from "./clients.ts";
import { createHonoApp } from "./servers/hono.ts";
import { startServers } from "./servers/start.ts";

const log: LogEntry[] = [];
const { shop, urls, close } = await startServers(
  new Writable({ write: (line, _, done) => done(void log.push(JSON.parse(line))) }),
);
const clients = createClients(urls);

type Call = (client: (typeof clients)[keyof typeof clients]) => Promise<Result<unknown, TaggedError>>;

const KETTLE = { sku: "kettle", quantity: 1, card: "good" };

const calls: Record<string, Call> = {
  "A success": (client) => client.find("mug"),
  "A missing product": (client) => client.find("teapot"),
  "Input that is not valid": (client) => client.add({ sku: "cup", title: "Cup", cents: -1 }),
  "A conflict, from the database's unique violation": (client) =>
    client.add({ sku: "mug", title: "Mug", cents: 900 }),
  "A batch in which one is missing": (client) => client.batch(["mug", "teapot"]),
  "The stock of mugs": (client) => client.stock("mug"),
  "An order for two, whose card is declined inside the transaction": (client) =>
    client.order({ sku: "mug", quantity: 2, card: "overdrawn" }),
  "The stock again: the transaction was rolled back": (client) => client.stock("mug"),
  "An order that is paid for, and then meets a returned internal error": (client) => client.order(KETTLE),
  async "A crash"(client) {
    const crash = await client.inventory();
    // The bug strikes every other call, so this one makes it strike again for the next client.
    void (await client.inventory());
    return crash;
  },
};

let errorId: string | undefined;
for (const [title, call] of Object.entries(calls)) {
  console.log(`\n${title}`);
  const responses = new Set<string>();
  for (const [name, client] of Object.entries(clients)) {
    const before = log.length;
    const { data, error } = await call(client);
    const logged = log
      .slice(before)
      .map(({ status, source, err }) => `${status} by ${source}: ${err?.message}`);
    console.log(`  ${name.padEnd(8)} saw     ${JSON.stringify(error ?? data)}`);
    if (logged.length > 0) console.log(`  ${"".padEnd(8)} logged  ${logged.join(", ")}`);
    responses.add(JSON.stringify(error ? { ...error, errorId: undefined } : data));
    errorId = (error as { errorId?: string } | null)?.errorId;
  }
  if (responses.size > 1) process.exitCode = 1;
  console.log(
    responses.size > 1
      ? "  The responses differ!"
      : `  All five are identical${errorId ? ", but for the errorId" : ""}.`,
  );
}

const entry = log.find((candidate) => candidate.errorId === errorId);
if (!errorId || !entry) throw new Error("The crash's errorId is not in the log");
console.log(`\nA customer quotes ${errorId}. The log has, for request ${entry.requestId}:\n`);
console.log(formatError(deserializeError(entry.err)));

console.log("\nWith no logger set up, the order for a kettle prints where its error was made:\n");
await createHonoApp(shop).request("/orders", {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(KETTLE),
});
const { charged, refunded } = shop.bank.totals;
console.log(`\nThe bank charged ${charged} cents for kettles, and refunded ${refunded}.`);

await close();
