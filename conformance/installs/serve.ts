import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { onTestFinished, vi } from "vitest";
import { findFreePort } from "../../fixtures/listen.ts";

type Project = { cwd: string; env: NodeJS.ProcessEnv };

/** Starts a server by a command that reads `$PORT`, and waits until it listens. */
export async function startServer({ cwd, env }: Project, command: string) {
  const port = await findFreePort();
  const server = spawn(command, { cwd, env: { ...env, PORT: String(port) }, shell: true, detached: true });
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (output += chunk));
  // The whole group, since some runtimes start through a wrapper.
  const stop = (): void =>
    void (server.exitCode === null && process.kill(-(server.pid as number), "SIGKILL"));
  const isListening = async (): Promise<unknown> => {
    const socket = connect(port, "127.0.0.1");
    return once(socket, "connect").finally(() => socket.destroy());
  };
  await vi.waitFor(isListening, { timeout: 30_000, interval: 200 }).catch(() => {
    stop();
    throw new Error(`${command} did not listen:\n${output}`);
  });
  return {
    url: `http://127.0.0.1:${port}`,
    stop,
    takeOutput(): string {
      const taken = output;
      output = "";
      return taken;
    },
  };
}

/** Starts a server, and gives the body of its answer to one request. */
export async function askServer(project: Project, command: string, path: string): Promise<string> {
  const { url, stop } = await startServer(project, command);
  onTestFinished(stop);
  return (await fetch(url + path)).text();
}
