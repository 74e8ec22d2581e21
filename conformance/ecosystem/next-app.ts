// Builds and serves the apps in conformance/apps/next, each once with Mishap and once without.
import { cpSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { writeFiles } from "../compiler/compile.ts";
import { startListening } from "../installs/listening.ts";

const APPS = join(import.meta.dirname, "../apps/next");

/** What the backend holds at the time of the build. */
const AT_BUILD = {
  present: "v1",
  absent: "missing",
  constant: "down",
  "api-revalidate": "v1",
  "api-force-static": "v1",
  "page-revalidate": "v1",
  "page-promise": "v1",
};

const readReports = (output) => [...output.matchAll(/^REPORT (.*)$/gm)].map(([, json]) => JSON.parse(json));

/** Copies one app into a project that has Next.js. `flavor` is `stock` or `mishap`. */
export function createApp(project, { name, flavor, major }) {
  const folder = `${name}-${flavor}`;
  const cwd = join(project.cwd, folder);
  cpSync(join(APPS, name), cwd, { recursive: true });
  cpSync(join(APPS, "shared"), join(cwd, "shared"), { recursive: true });
  if (name === "segments" && major >= 16) renameSync(join(cwd, "middleware.js"), join(cwd, "proxy.js"));
  const paths = { "#app": [`./shared/${flavor}.js`], "#shared/*": ["./shared/*"] };
  writeFiles(cwd, { "jsconfig.json": JSON.stringify({ compilerOptions: { baseUrl: ".", paths } }) });
  const backend = join(project.cwd, `${folder}-backend`);
  const set = (states) => writeFiles(backend, states);
  set(AT_BUILD);

  async function serve(command) {
    const env = { ...project.env, BACKEND: backend };
    const server = await startListening({ cwd, env }, `next ${command} --hostname 127.0.0.1`);
    let output = "";
    let markers = 0;

    async function get(path, headers = {}) {
      const response = await fetch(server.url + path, { headers });
      const { status } = response;
      return { status, headers: Object.fromEntries(response.headers), text: await response.text() };
    }

    const untilPrinted = (text) => vi.waitUntil(() => (output += server.takeOutput()).includes(text), 30_000);

    /** Starts a request, and hangs up once its handler is at work. */
    async function leave(path) {
      const client = new AbortController();
      const response = fetch(server.url + path, { signal: client.signal }).catch(() => {});
      await untilPrinted("WAITING");
      client.abort();
      await response;
    }

    /** The reports since the last call. The server prints a marker, so that none is still on its way. */
    async function takeReports() {
      const marker = `marker-${++markers}.`;
      await get(`/api/print?${marker}`);
      await untilPrinted(`PRINTED ?${marker}`);
      const reports = readReports(output);
      output = "";
      return reports;
    }

    return { set, get, leave, takeReports, stop: server.stop };
  }

  return {
    serve,
    /** Gives each route that the build prerendered, with how long it is kept. */
    build() {
      project.run(`BACKEND=${backend} next build ${folder}`);
      const { routes, dynamicRoutes } = JSON.parse(readFileSync(join(cwd, ".next/prerender-manifest.json")));
      return Object.fromEntries(
        Object.entries({ ...routes, ...dynamicRoutes }).map(([path, route]) => [
          path,
          {
            revalidate: route.initialRevalidateSeconds,
            status: route.initialStatus,
            mode: route.renderingMode,
          },
        ]),
      );
    },
  };
}
