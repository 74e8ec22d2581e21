// Under React Router's development server, a report must name the source's line, as the router's own log does.
import { rmSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { starterIn } from "../visitors/visitor.ts";
import { startListening } from "./listening.ts";
import { createProject, NPM_INSTALL, pack, SCRATCH } from "./project.ts";

// Compiling removes the types and rewrites the imports, which moves the loader away from line 20.
const TYPES = Array.from({ length: 17 }, (_, index) => `type T${index} = string;`).join("\n");
const page = (loader) => `import { errors } from "./.server/adapter.ts";
import { UserError } from "./.server/errors.ts";
${TYPES}
export const loader = ${loader};
export default () => null;`;

const BUG = '() => { throw new Error("BUG"); }';
const PAGES = {
  stock: page(BUG),
  wrapped: page(`errors.action(${BUG})`),
  returned: page('errors.action(() => UserError.LoadFailed({ cause: "none" }))'),
};

const FILES = {
  ...starterIn("app/.server/"),
  ...Object.fromEntries(Object.entries(PAGES).map(([name, code]) => [`app/${name}.tsx`, code])),
  "app/.server/adapter.ts": `import { createFetchAdapter } from "@mishap/fetch";
    import { catalog } from "./errors.ts";
    export const errors = createFetchAdapter(catalog);`,
  "app/root.tsx": 'export { Outlet as default } from "react-router";',
  "app/routes.ts": `export default ${JSON.stringify(Object.keys(PAGES).map((path) => ({ path, file: `${path}.tsx` })))};`,
  "vite.config.js":
    'import { reactRouter } from "@react-router/dev/vite"; export default { plugins: [reactRouter()] };',
  "dev.js": `import { createServer } from "vite";
    (await createServer({ server: { ws: false } })).httpServer.listen(0, "127.0.0.1");`,
};

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

describe.runIf(process.env.MISHAP_TEST_ALL).each([7, 8])("React Router %i, in development", (major) => {
  let server;
  beforeAll(async () => {
    const { core, fetch } = pack(["core", "fetch"]);
    // Each of these majors goes with the same major of Vite.
    const router = ["react-router", "@react-router/dev", "@react-router/node", "vite"].map(
      (name) => `${name}@${major}`,
    );
    const project = createProject(`react-router-${major}`, FILES);
    // npm goes round in circles over the optional peers of version 7.
    project.run(
      `${NPM_INSTALL} --legacy-peer-deps ${core} ${fetch} ${router.join(" ")} isbot@5 react@19 react-dom@19`,
    );
    server = await startListening(project, "node dev.js");
    return server.stop;
  });

  /** Visits a page, and gives the line of it that the server prints. */
  async function printedLine(name) {
    await (await fetch(`${server.url}/${name}`)).text();
    let output = "";
    const find = () => new RegExp(`app/${name}\\.tsx:(\\d+):`).exec((output += server.takeOutput()))?.[1];
    return Number(await vi.waitUntil(find, 30_000));
  }

  test("a loader's bug is printed with its line, as on stock", async () =>
    expect([await printedLine("stock"), await printedLine("wrapped")]).toEqual([20, 20]));

  test.runIf(major >= 8)("so is a returned error's origin", async () =>
    expect(await printedLine("returned")).toBe(20),
  );
});
