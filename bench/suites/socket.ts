import assert from "node:assert";
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { type AddressInfo, connect } from "node:net";

type Client = { get(path: string): Promise<string>; close(): void };

/** Checks that two servers send the same body, for a missing user and for one that is there. */
export async function assertSameBodies(a: Client, b: Client): Promise<void> {
  for (const path of ["/users/7", "/users/1"])
    assert.equal((await a.get(path)).split("\r\n").at(-1), (await b.get(path)).split("\r\n").at(-1));
}

/** Serves an app to a bare socket that is kept alive, since `fetch` would cost more than the server. */
export async function open(app: RequestListener, ending = /(example"|"7"}|{})}$/): Promise<Client> {
  const server = createServer(app).listen(0, "127.0.0.1");
  await once(server, "listening");
  const socket = connect((server.address() as AddressInfo).port, "127.0.0.1")
    .setNoDelay()
    .setEncoding("utf8");
  let onResponse = (_text: string): void => {};
  // Each body must end in a way that no part of it does.
  socket.on("data", (text: string) => ending.test(text.slice(-10)) && onResponse(text));
  server.keepAliveTimeout = 0;
  return {
    get: (path) =>
      new Promise((resolve) => {
        onResponse = resolve;
        socket.write(`GET ${path} HTTP/1.1\r\nhost: localhost\r\n\r\n`);
      }),
    close() {
      socket.destroy();
      server.close();
    },
  };
}
