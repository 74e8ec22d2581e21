// The app around docs/sveltekit.md, and the same app without Mishap.
import { blocksOf, readPage } from "../compiler/manual.ts";
import { LINKS } from "./rule.ts";
import { PLAIN_USERS, starterIn } from "./visitor.ts";

const PAGE = "docs/sveltekit.md";
const components = [...readPage(PAGE).matchAll(/^```svelte\n<!-- (\S+) -->\n([\s\S]*?)^```$/gm)];

const IMPORTS = `import { Ok, tryAsync } from "@mishap/core";
import { error, fail, redirect } from "@sveltejs/kit";
import { errors, showErrorPage } from "#lib/server/adapter.ts";
import { UserError } from "#lib/server/errors.ts";
import { findUser } from "#lib/server/users.ts";
import type { RequestEvent } from "./$types";
`;

const SHARED = {
  "package.json": JSON.stringify({ type: "module", imports: { "#lib/*": "./src/lib/*" } }),
  "vite.config.js": `import adapter from "@sveltejs/adapter-node";
    import { sveltekit } from "@sveltejs/kit/vite";
    export default { plugins: [sveltekit({ adapter: adapter({ precompress: false }), csrf: { trustedOrigins: ["*"] } })] };`,
  "src/app.html":
    '<html><head><link rel="icon" href="data:," />%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
  "src/lib/server/plain.ts": PLAIN_USERS,
  "src/routes/+layout.svelte": `<script>
      let { children } = $props();
      $effect(() => void (document.documentElement.dataset.ready = ""));
    </script>{@render children()}`,
  "src/routes/users/[id]/+page.svelte": "<script>let { data } = $props();</script><h1>{data.user.name}</h1>",
  "src/routes/old/[id]/+page.server.ts": `import { readUser } from "#lib/server/plain.ts";
    export const load = ({ params }: { params: { id: string } }) => readUser(params.id);
    export const actions = { default: () => readUser("crash") };`,
  "src/routes/old/[id]/+page.svelte": `<script>
      import { enhance } from "$app/forms";
      let isBroken = $state(false);
      function bug() { throw new Error("BUG"); }
    </script>
    <form method="post" use:enhance>
      {#each ${JSON.stringify(LINKS)} as href}<p><a {href}>{href}</a></p>{/each}
      <button>Save</button><button type="button" onclick={() => (isBroken = true)}>Break</button>{isBroken ? bug() : ""}
    </form>`,
};

export const STOCK = {
  ...SHARED,
  "src/routes/users/[id]/+page.server.js": `import { error } from "@sveltejs/kit";
    import { readUser } from "#lib/server/plain.ts";
    export const load = async ({ params }) => ({ user: (await readUser(params.id)) ?? error(404) });`,
  "src/routes/find/+page.server.js": `import { fail } from "@sveltejs/kit";
    import { readUser } from "#lib/server/plain.ts";
    export const actions = {
      async default({ request }) {
        const id = (await request.formData()).get("id");
        return id ? readUser(id) : fail(400, { message: "Enter an id" });
      },
    };`,
  "src/routes/find/+page.svelte": `<script>import { enhance } from "$app/forms"; let { form } = $props();</script>
    <form method="post" use:enhance>
      <input name="id" aria-label="Id" /><p>{form?.message}</p><button>Find</button>{form?.name}
    </form>`,
};

export const OURS = {
  ...SHARED,
  ...starterIn("src/lib/server/"),
  ...blocksOf(PAGE),
  ...Object.fromEntries(components.map(([, name, code]) => [name, code])),
  "tsconfig.json": JSON.stringify({
    extends: "$app/tsconfig",
    compilerOptions: { strict: true, skipLibCheck: true, noEmit: true, allowImportingTsExtensions: true },
    include: ["src"],
  }),
  // What the manual's components read, since `tsc` checks no Svelte.
  "src/routes/users/[id]/types.ts": `import type { PageData } from "./$types";
    export const name = (page: PageData): string => page.user.name;`,
  "src/routes/find/types.ts": `import { fieldErrors } from "@mishap/core/validation";
    import { page } from "$app/state";
    import type { ActionData } from "./$types";
    export const errorId = (): string | undefined => page.error?.errorId;
    export const shown = (form: ActionData) => fieldErrors(form?.error).id?.[0] ?? form?.error?.message ?? form?.data?.name;
    export const id = (form: ActionData) => (form?.error?.name === "User.NotFound" ? form.error.id : "");
    // @ts-expect-error it is private
    export const cause = (form: ActionData) => form?.error?.cause;`,
  "src/routes/route/[id]/+server.ts": `import { createFetchAdapter } from "@mishap/fetch";
    import { catalog } from "#lib/server/errors.ts";
    import { findUser } from "#lib/server/users.ts";
    export const GET = createFetchAdapter(catalog, { onError: ({ route }) => console.log("ROUTE", route) }).handle(() => findUser("7"));`,
  "src/routes/try/[what]/+server.ts": `${IMPORTS}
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
  "src/routes/page/[what]/+page.server.ts": `${IMPORTS}
    export const load = errors.action(({ params: { what } }: RequestEvent) => {
      if (what === "thrown-error") error(404, "Gone", UserError.LoadFailed({ cause: "SECRET" }).error as {});
      if (what === "caught") return tryAsync({ try: async () => redirect(303, "/login"), catch: (cause) => UserError.LoadFailed({ cause }) });
      const failed = UserError.LoadFailed({ cause: "SECRET" });
      return what === "streamed" ? Ok({ later: Promise.resolve(failed) }) : failed;
    });
    export const actions = {
      own: errors.action(({ url }: RequestEvent) => (url.search ? fail(401, { why: "Sign in" }) : Ok())),
      crash: errors.action(() => UserError.LoadFailed({ cause: "SECRET" }), { fail: showErrorPage }),
    };`,
};
