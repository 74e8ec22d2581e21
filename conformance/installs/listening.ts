import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { onTestFinished, vi } from "vitest";

type Project = { cwd: string; env: NodeJS.ProcessEnv };

/** Makes any server on Node.js say where it listens, since some print the port that they were asked for. */
const PRELOAD = `import { subscribe } from "node:diagnostics_channel";
  subscribe("tracing:net.server.listen:asyncEnd", ({ server }) => console.log("Bound to", server.address().port));`;

/** How each runtime says which port it was given. */
const BOUND = {
  "Node.js": /^Bound to (\d+)$/m,
  Bun: /^Started .*server: http:\/\/127\.0\.0\.1:(\d+)\n/m,
  Deno: /Listening on http:\/\/127\.0\.0\.1:(\d+)\//,
  "workerd, with --control-fd": /"event":"listen".*"port":(\d+)\}/,
};

/** Starts a server on port 0, by a command that reads `$PORT`, and waits until it says which port it has. */
export async function startListening({ cwd, env }: Project, command: string) {
  const NODE_OPTIONS = `${env.NODE_OPTIONS ?? ""} --import=data:text/javascript,${encodeURIComponent(PRELOAD)}`;
  const options = { cwd, env: { ...env, PORT: "0", NODE_OPTIONS }, shell: true, detached: true };
  const server = spawn(command, options);
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (output += chunk));
  // The whole group, since some runtimes start through a wrapper.
  const stop = (): void =>
    void (server.exitCode === null && process.kill(-(server.pid as number), "SIGKILL"));
  const readPort = () =>
    Object.values(BOUND)
      .map((words) => words.exec(stripVTControlCharacters(output))?.[1])
      .find(Boolean);
  const port = await vi.waitUntil(readPort, { timeout: 90_000, interval: 100 }).catch(() => {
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
  const { url, stop } = await startListening(project, command);
  onTestFinished(stop);
  return (await fetch(url + path)).text();
}
