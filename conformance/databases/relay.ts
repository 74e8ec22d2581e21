import { once } from "node:events";
import { connect, createServer } from "node:net";
import { dirname } from "node:path";
import { pipeline } from "node:stream";
import { onTestFinished } from "vitest";

/**
 * Another URL for a server. After `cut`, the server is down for whoever used that URL.
 * With `path`, the relay listens on that Unix socket, where a write after the cut is always an EPIPE.
 */
export async function startRelay(serverUrl, path) {
  const url = new URL(serverUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets = [];
  const relay = createServer((client) => {
    sockets.push(client);
    pipeline(client, connect(target), client, () => {});
  });
  await once(relay.listen(path ?? { port: 0, host: "127.0.0.1" }), "listening");
  if (!path) url.port = relay.address().port;
  else if (url.protocol === "mysql:") url.searchParams.set("socketPath", path);
  else url.searchParams.set("host", dirname(path));
  function cut() {
    relay.close();
    for (const socket of sockets) socket.destroy();
  }
  onTestFinished(cut);
  return { url: url.href, cut };
}
