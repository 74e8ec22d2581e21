import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { withErrorContext } from "@mishap/logging/context";

export type Listening = { url: string; close(): void };

/** Serves on a free loopback port. Each request gets an id for its log entries, and the page may call it. */
export async function listen(listener: RequestListener): Promise<Listening> {
  const server = createServer((req, res) => {
    res.setHeader("access-control-allow-origin", "*").setHeader("access-control-allow-headers", "*");
    if (req.method === "OPTIONS") res.writeHead(204).end();
    else withErrorContext({ requestId: crypto.randomUUID() }, () => listener(req, res));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
