// The hosts around the recipes of docs/tasks.md. Each calls the recipe's `pay`, and a stock twin without the adapter.
import { blocksOf } from "../compiler/manual.ts";

const RECIPES = blocksOf("docs/tasks.md");
const OPTIONS = { strict: true, skipLibCheck: true, noEmit: true, allowImportingTsExtensions: true };

/** The page's `charge`, with more cards: some crash, and `signals` says which throw the host's own errors. */
function payments(imports = "", signals = "") {
  const more = `if (card === "crash") throw new Error("SECRET in a crash");
    if (card === "private") return { data: null, error: { ...CardError.Declined().error, cause: "SECRET" } };
    ${signals}`;
  return imports + RECIPES["payments.ts"].replace(/function charge.*/, `$&\n${more}`);
}

const tsconfig = (compilerOptions, more = {}) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...compilerOptions }, ...more });

const MCP_SIGNALS = `if (card === "sign-in")
    throw new UrlElicitationRequiredError([{ mode: "url", message: "Sign in", url: "https://example.com", elicitationId: "1" }]);
  if (card === "invalid") throw new SIGNAL(-32602, "No such card");`;

/** A stdio server, with the page's tool and a stock one. */
function mcpServer(folder, { recipe, errors, stdio, signal }) {
  return {
    [`${folder}/payments.ts`]: payments(
      `import { ${signal}, UrlElicitationRequiredError } from "${errors}";\n`,
      MCP_SIGNALS.replace("SIGNAL", signal),
    ),
    [`${folder}/mcp/server.ts`]: recipe,
    [`${folder}/start.ts`]: `import { StdioServerTransport } from "${stdio}";
      import { z } from "zod";
      import { server } from "./mcp/server.ts";
      import { charge } from "./payments.ts";
      server.registerTool("stock", { inputSchema: z.object({ card: z.string() }) }, async ({ card }) => ({
        content: [{ type: "text", text: JSON.stringify(await charge(card)) }],
      }));
      await server.connect(new StdioServerTransport());`,
  };
}

/** Hosts that need no build. */
export const PLAIN = {
  "plain/tsconfig.json": tsconfig({ module: "nodenext", types: ["node"] }),
  "plain/payments.ts": payments(),
  "plain/tasks.ts": RECIPES["tasks.ts"],
  "plain/ai/tools.ts": RECIPES["ai/tools.ts"],
  "plain/lambda/pay.ts": RECIPES["lambda/pay.ts"],
  ...mcpServer("plain/v2", {
    recipe: RECIPES["mcp/server.ts"],
    errors: "@modelcontextprotocol/server",
    stdio: "@modelcontextprotocol/server/stdio",
    signal: "ProtocolError",
  }),
  ...mcpServer("plain/v1", {
    recipe: RECIPES["mcp/server.ts"]
      .replace(
        /import \{ McpServer.*/,
        `import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
        import { McpError } from "@modelcontextprotocol/sdk/types.js";`,
      )
      .replace("ProtocolError", "McpError")
      .replace("{ mcpReq }", "mcpReq"),
    errors: "@modelcontextprotocol/sdk/types.js",
    stdio: "@modelcontextprotocol/sdk/server/stdio.js",
    signal: "McpError",
  }),
  // Lets the test import what only this project has installed.
  "hosts.js": `export * as ai from "ai";
    export { MockLanguageModelV4 } from "ai/test";
    export { Client } from "@modelcontextprotocol/client";
    export { StdioClientTransport } from "@modelcontextprotocol/client/stdio";`,
};

const PAGE_TYPES = `export async function show(): Promise<string> {
    const { data, error } = await CALL;
    // @ts-expect-error it is private
    void error?.cause;
    if (!error) return data.receipt;
    return error.name === "Card.Declined" ? error.reason : "errorId" in error ? error.errorId : error.message;
  }`;

export const SVELTEKIT = {
  "package.json": '{ "type": "module" }',
  "tsconfig.json": tsconfig({}, { extends: "$app/tsconfig", include: ["src"] }),
  "vite.config.js": `import adapter from "@sveltejs/adapter-node";
    import { sveltekit } from "@sveltejs/kit/vite";
    const options = { experimental: { remoteFunctions: true }, compilerOptions: { experimental: { async: true } } };
    export default { plugins: [sveltekit({ adapter: adapter(), ...options })] };`,
  "src/app.html": "<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
  "src/lib/server/payments.ts": payments(
    'import { error, invalid, redirect } from "@sveltejs/kit";\n',
    `if (card === "redirect") redirect(303, "/login");
    if (card === "forbidden") error(403, "Members only");
    if (card === "invalid") invalid({ path: ["card"], message: "Not a card" });`,
  ),
  "src/lib/pay.remote.ts": `${RECIPES["src/lib/pay.remote.ts"]}
    import { form, query } from "$app/server";
    export const ours = query(z.string(), (card) => tasks.result(() => charge(card)));
    export const stock = query(z.string(), (card) => charge(card));
    export const payForm = form(z.object({ card: z.string() }), ({ card }) => tasks.result(() => charge(card)));`,
  "src/lib/types.ts": `import { pay } from "./pay.remote.ts";\n${PAGE_TYPES.replace("CALL", 'pay("good")')}`,
  "src/routes/+page.svelte": `<script>
      import { onMount } from "svelte";
      import { pay, payForm } from "../lib/pay.remote.ts";
      let card = $state(""), shown = $state(""), isReady = $state(false);
      onMount(() => (isReady = true));
    </script>
    {#if isReady}
      <input id="card" bind:value={card} />
      <button id="pay" onclick={async () => (shown = JSON.stringify(await pay(card)))}>Pay</button>
      <form {...payForm}><input {...payForm.fields.card.as("text")} /><button>Submit</button></form>
    {/if}
    {#if shown}<output>{shown}</output>{/if}
    {#each payForm.fields.card.issues() ?? [] as issue}<p role="alert">{issue.message}</p>{/each}`,
  "src/routes/[how]/[card]/+page.svelte": `<script>
      import * as remote from "../../../lib/pay.remote.ts";
      let { params } = $props();
    </script>
    <p>{(await remote[params.how](params.card)).error?.message ?? "Paid"}</p>`,
};

export const START = {
  "package.json": '{ "type": "module" }',
  "tsconfig.json": tsconfig({ module: "preserve", target: "esnext", jsx: "react-jsx" }, { include: ["src"] }),
  "vite.config.js": `import { tanstackStart } from "@tanstack/react-start/plugin/vite";
    export default { plugins: [tanstackStart()] };`,
  "serve.js": `import { serve } from "srvx";
    import { staticMiddleware } from "srvx/static";
    import app from "./dist/server/server.js";
    serve({ hostname: "127.0.0.1", port: 0, middleware: [staticMiddleware({ dir: "dist/client" })], fetch: app.fetch });`,
  "src/payments.ts": payments(
    'import { notFound, redirect } from "@tanstack/react-router";\n',
    `if (card === "redirect") throw redirect({ href: "/login", statusCode: 303 });
    if (card === "missing") throw notFound();`,
  ),
  "src/pay.ts": `${RECIPES["src/pay.ts"]}
    export const stock = createServerFn({ method: "POST" }).validator(z.string()).handler(({ data }) => charge(data));`,
  "src/types.ts": `import { pay } from "./pay.ts";\n${PAGE_TYPES.replace("CALL", 'pay({ data: "good" })')}`,
  "src/serializable.ts": `import { Err, Ok } from "@mishap/core";
    import type { RequestRejected } from "@mishap/core/catalog";
    import { validate } from "@mishap/core/validation";
    import { createTaskAdapter } from "@mishap/task";
    import { createServerFn } from "@tanstack/react-start";
    import { z } from "zod";
    import { catalog, charge } from "./payments.ts";
    const tasks = createTaskAdapter(catalog);
    createServerFn().handler(() => tasks.result(() => validate(z.string(), 1)));
    createServerFn().handler(() => tasks.result(async () => Ok([await charge("")])));
    createServerFn().handler(() => tasks.result(() => {}));
    // @ts-expect-error Start refuses the client's type, whose body is unknown
    createServerFn().handler(() => Err({} as RequestRejected));`,
  "src/router.ts": `import { createRouter } from "@tanstack/react-router";
    import { routeTree } from "./routeTree.gen.ts";
    export const getRouter = () => createRouter({ routeTree });`,
  "src/routes/__root.tsx": `import { createRootRoute, Outlet, Scripts } from "@tanstack/react-router";
    export const Route = createRootRoute({
      component: () => <html lang="en"><body><Outlet /><Scripts /></body></html>,
      notFoundComponent: () => <p>Nothing here</p>,
    });`,
  "src/routes/index.tsx": `import { createFileRoute, useHydrated } from "@tanstack/react-router";
    import { useState } from "react";
    import { pay } from "../pay.ts";
    export const Route = createFileRoute("/")({ component: Page });
    function Page() {
      const [[card, setCard], [shown, setShown]] = [useState(""), useState("")];
      return useHydrated() && <>
        <input id="card" onChange={(event) => setCard(event.target.value)} />
        <button id="pay" onClick={async () => setShown(JSON.stringify(await pay({ data: card })))}>Pay</button>
        {shown && <output>{shown}</output>}
      </>;
    }`,
  "src/routes/$how.$card.tsx": `import { createFileRoute } from "@tanstack/react-router";
    import { pay, stock } from "../pay.ts";
    export const Route = createFileRoute("/$how/$card")({
      loader: ({ params }) => (params.how === "ours" ? pay({ data: params.card }) : stock({ data: params.card })),
      component: Page,
    });
    function Page() {
      return <p>{Route.useLoaderData().error?.message ?? "Paid"}</p>;
    }`,
};

/** Some files, moved into a folder. */
export const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, code]) => [`${folder}/${name}`, code]));
