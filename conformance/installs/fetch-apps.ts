// The apps around the recipes of docs/fetch.md. Beside the manual's routes, each has some that are stock or that misbehave.
import { blocksOf, STARTER } from "../compiler/manual.ts";

const RECIPES = blocksOf("docs/fetch.md");
const recipes = (pattern) =>
  Object.fromEntries(Object.entries(RECIPES).filter(([name]) => pattern.test(name)));
const starterIn = (folder) => ({
  [`${folder}errors.ts`]: STARTER["errors.ts"],
  [`${folder}users.ts`]: STARTER["users.ts"],
});
const OPTIONS = { strict: true, skipLibCheck: true, noEmit: true, allowImportingTsExtensions: true };

const KIT_IMPORTS = `import { Ok, tryAsync } from "@mishap/core";
import { error, fail, redirect } from "@sveltejs/kit";
import { errors, showErrorPage } from "#lib/server/adapter.ts";
import { UserError } from "#lib/server/errors.ts";
import { findUser } from "#lib/server/users.ts";
import type { RequestEvent } from "./$types";
`;

export const SVELTEKIT = {
  ...starterIn("src/lib/server/"),
  ...recipes(/^src\/(lib|routes|hooks)/),
  "package.json": JSON.stringify({ type: "module", imports: { "#lib/*": "./src/lib/*" } }),
  "tsconfig.json": JSON.stringify({ extends: "$app/tsconfig", compilerOptions: OPTIONS, include: ["src"] }),
  "vite.config.js": `import adapter from "@sveltejs/adapter-node";
    import { sveltekit } from "@sveltejs/kit/vite";
    export default { plugins: [sveltekit({ adapter: adapter(), csrf: { trustedOrigins: ["*"] } })] };`,
  "src/app.html": "<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
  "src/routes/users/[id]/+page.svelte": `<script>let { data, form } = $props();</script>
    <h1>{data.user.name}</h1><p>{form?.error?.message}</p>`,
  "src/routes/users/[id]/types.ts": `import type { ActionData, PageData } from "./$types";
    export const name = (page: PageData): string => page.user.name;
    export const id = (form: ActionData) => (form?.error?.name === "User.NotFound" ? form.error.id : "");
    // @ts-expect-error it is private
    export const cause = (form: ActionData) => form?.error?.cause;`,
  "src/routes/try/[what]/+server.ts": `${KIT_IMPORTS}
    async function work({ params: { what }, request, setHeaders }: RequestEvent) {
      if (what === "redirect") redirect(303, "/login");
      if (what === "forbidden") error(403, "Members only");
      if (what === "crash") throw new Error("SECRET");
      if (what === "json") return Ok(await request.json());
      setHeaders({ "cache-control": "public, max-age=60" });
      return findUser(what);
    }
    const wrapped = errors.handle(work);
    export const fallback = async (event: RequestEvent) =>
      event.url.searchParams.has("stock") ? Response.json((await work(event)).data) : wrapped(event);`,
  "src/routes/page/[what]/+page.svelte": "<script>let { data } = $props();</script><p>{data.error?.name}</p>",
  "src/routes/page/[what]/+page.server.ts": `${KIT_IMPORTS}
    export const load = errors.action(({ params: { what } }: RequestEvent) => {
      if (what === "caught") return tryAsync({ try: async () => redirect(303, "/login"), catch: (cause) => UserError.LoadFailed({ cause }) });
      const failed = UserError.LoadFailed({ cause: "SECRET" });
      return what === "streamed" ? Ok({ later: Promise.resolve(failed) }) : failed;
    });
    export const actions = {
      own: errors.action(({ url }: RequestEvent) => (url.search ? fail(401, { why: "Sign in" }) : Ok())),
      crash: errors.action(() => UserError.LoadFailed({ cause: "SECRET" }), { fail: showErrorPage }),
    };`,
};

export const REACT_ROUTER = {
  ...starterIn("app/.server/"),
  ...recipes(/^app\//),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      ...OPTIONS,
      module: "preserve",
      target: "esnext",
      jsx: "react-jsx",
      rootDirs: [".", ".react-router/types"],
    },
    include: ["app", "app/.server/*", ".react-router/types/**/*"],
  }),
  "vite.config.js":
    'import { reactRouter } from "@react-router/dev/vite"; export default { plugins: [reactRouter()] };',
  "app/root.tsx": `import { Outlet, Scripts } from "react-router";
    export default () => <html lang="en"><body><Outlet /><Scripts /></body></html>;`,
  "app/routes.ts": `import { route } from "@react-router/dev/routes";
    export default [route("users/:id", "routes/user.tsx"), route("page/:what", "routes/page.tsx"), route("try/:what", "routes/try.ts")];`,
  "app/.server/work.ts": `import { Ok } from "@mishap/core";
    import { data, redirect, type LoaderFunctionArgs } from "react-router";
    import { UserError } from "./errors.ts";
    export async function work({ params: { what }, request }: LoaderFunctionArgs) {
      if (what === "redirect") throw redirect("/login", 303);
      if (what === "forbidden") throw new Response("Members only", { status: 403 });
      if (what === "data") throw data("Members only", 403);
      if (what === "crash") throw new Error("SECRET");
      if (what === "json") return Ok(await request.json());
      const failed = UserError.LoadFailed({ cause: "SECRET" });
      return what === "streamed" ? Ok({ later: Promise.resolve(failed) }) : failed;
    }`,
  "app/routes/page.tsx": `import { errors } from "../.server/adapter.ts";
    import { work } from "../.server/work.ts";
    export const loader = errors.action(work);
    export default () => <p />;`,
  "app/routes/try.ts": `import type { LoaderFunctionArgs } from "react-router";
    import { errors } from "../.server/adapter.ts";
    import { work } from "../.server/work.ts";
    const wrapped = errors.handle(work);
    export const loader = async (args: LoaderFunctionArgs) =>
      args.request.url.endsWith("?stock") ? Response.json((await work(args)).data) : wrapped(args);
    export const action = loader;`,
};

export const ASTRO = {
  ...starterIn("src/"),
  ...recipes(/^src\/pages/),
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
      throw new Error("SECRET");
    });
    export default { hostname: "127.0.0.1", fetch: (request) => (request.url.includes("/try/") ? other(request) : recipe.fetch(request)) };`,
  "workerd.capnp": `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [(name = "app", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))],
      sockets = [(name = "http", http = (), service = "main")]
    );`,
};
