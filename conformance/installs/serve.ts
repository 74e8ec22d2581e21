import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { onTestFinished, vi } from "vitest";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts a server by a command that reads `$PORT`, and gives the body of its answer to one request. */
export async function askServer(
  { cwd, env }: { cwd: string; env: NodeJS.ProcessEnv },
  command: string,
  path: string,
): Promise<string> {
  const port = await freePort();
  const server = spawn(command, {
    cwd,
    env: { ...env, PORT: String(port) },
    shell: true,
    detached: true,
    stdio: ["ignore", "ignore", "inherit"],
  });
  onTestFinished(() => {
    // The whole group, since some runtimes start through a wrapper.
    if (server.exitCode === null) process.kill(-(server.pid as number), "SIGKILL");
  });
  return vi.waitFor(async () => (await fetch(`http://127.0.0.1:${port}${path}`)).text(), {
    timeout: 30_000,
    interval: 200,
  });
}
