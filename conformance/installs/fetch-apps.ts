// The apps around the recipes of docs/fetch.md.
import { blocksOf } from "../compiler/manual.ts";
import { starterIn } from "../visitors/visitor.ts";

const RECIPES = blocksOf("docs/fetch.md");

export const ASTRO = {
  ...starterIn("src/"),
  "src/pages/users/[id].ts": RECIPES["src/pages/users/[id].ts"],
  "src/pages/route/[id].ts": `import { createFetchAdapter } from "@mishap/fetch";
    import type { APIRoute } from "astro";
    import { catalog } from "../../errors.ts";
    import { findUser } from "../../users.ts";
    export const prerender = false;
    export const GET: APIRoute = createFetchAdapter(catalog, { onError: ({ route }) => console.log("ROUTE", route) }).handle(() => findUser("7"));`,
  "tsconfig.json": JSON.stringify({ extends: "astro/tsconfigs/strict", include: ["src"] }),
  "astro.config.js":
    'import node from "@astrojs/node"; export default { adapter: node({ mode: "standalone" }) };',
};

export const RUNTIMES = {
  ...starterIn(""),
  "server.ts": RECIPES["server.ts"],
  "app.ts": `import { Ok } from "@mishap/core";
    import { createFetchAdapter } from "@mishap/fetch";
    import { catalog } from "./errors.ts";
    import recipe from "./server.ts";
    const other = createFetchAdapter(catalog).handle(async (request) => {
      if (request.method === "POST") return Ok(await request.json());
      if (request.url.endsWith("/response")) return Ok(new Response("bytes", { status: 206 }));
      if (request.url.endsWith("/stream")) return Ok(new Response("bytes").body);
      if (request.url.endsWith("/blob")) return Ok(new Blob(["bytes"]));
      throw new Error("SECRET");
    });
    export default { hostname: "127.0.0.1", fetch: (request) => (request.url.includes("/try/") ? other(request) : recipe.fetch(request)) };`,
  "workerd.capnp": `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [(name = "app", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))],
      sockets = [(name = "http", http = (), service = "main")]
    );`,
};
