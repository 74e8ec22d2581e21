// The app around docs/react-router.md, and the same app without Mishap.
import { blocksOf } from "../compiler/manual.ts";
import { LINKS } from "./rule.ts";
import { PLAIN_USERS, starterIn } from "./visitor.ts";

const routes = (more) => `import { route } from "@react-router/dev/routes";
  export default [route("users/:id", "routes/user.tsx"), route("find", "routes/find.tsx"), route("old/:id", "routes/old.tsx"), ${more}];`;

const root = (more) => `import { useEffect, type ReactNode } from "react";
  import { Outlet, Scripts } from "react-router";
  ${more}
  export function Layout({ children }: { children: ReactNode }) {
    useEffect(() => void (document.documentElement.dataset.ready = ""));
    return <html lang="en"><head><link rel="icon" href="data:," /></head><body>{children}<Scripts /></body></html>;
  }
  export default () => <Outlet />;`;

const SHARED = {
  "vite.config.js":
    'import { reactRouter } from "@react-router/dev/vite"; export default { plugins: [reactRouter()] };',
  "app/.server/plain.ts": PLAIN_USERS,
  "app/routes/old.tsx": `import { useState } from "react";
    import { Form, Link, type LoaderFunctionArgs } from "react-router";
    import { readUser } from "../.server/plain.ts";
    export const loader = ({ params }: LoaderFunctionArgs) => readUser(params.id ?? "");
    export const action = () => readUser("crash");
    export default function Old() {
      const [isBroken, setBroken] = useState(false);
      if (isBroken) throw new Error("BUG");
      return <Form method="post">
        {${JSON.stringify(LINKS)}.map((to) => <p key={to}><Link to={to}>{to}</Link></p>)}
        <button>Save</button><button type="button" onClick={() => setBroken(true)}>Break</button>
      </Form>;
    }`,
};

export const STOCK = {
  ...SHARED,
  "app/routes.ts": routes(""),
  "app/root.tsx": root(`import { isRouteErrorResponse } from "react-router";
    export const ErrorBoundary = ({ error }) => <h1>{isRouteErrorResponse(error) ? error.status : "Oops"}</h1>;`),
  "app/routes/user.tsx": `import { data } from "react-router";
    import { readUser } from "../.server/plain.ts";
    export const loader = async ({ params }) => (await readUser(params.id)) ?? Promise.reject(data(null, 404));
    export default ({ loaderData }) => <h1>{loaderData.name}</h1>;`,
  "app/routes/find.tsx": `import { data, Form } from "react-router";
    import { readUser } from "../.server/plain.ts";
    export async function action({ request }) {
      const id = (await request.formData()).get("id");
      return id ? readUser(id) : data({ message: "Enter an id" }, 400);
    }
    export default ({ actionData }) => <Form method="post">
      <input name="id" aria-label="Id" /><p>{actionData?.message}</p><button>Find</button>{actionData?.name}
    </Form>;`,
};

export const OURS = {
  ...SHARED,
  ...starterIn("app/.server/"),
  ...blocksOf("docs/react-router.md"),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      noEmit: true,
      allowImportingTsExtensions: true,
      module: "preserve",
      target: "esnext",
      jsx: "react-jsx",
      types: ["node"],
      rootDirs: [".", ".react-router/types"],
    },
    include: ["app", "app/.server/*", ".react-router/types/**/*"],
  }),
  "app/routes.ts": routes(
    'route("page/:what", "routes/page.tsx"), route("try/:what", "routes/try.ts"), route("route/:id", "routes/route.ts")',
  ),
  "app/root.tsx": root(`import { showErrorId } from "./.server/crashes.ts";
    export { ErrorBoundary } from "./error-page.tsx";
    export const middleware = [showErrorId];`),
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
      if (what === "thrown-result") throw data(failed, 404);
      if (what === "thrown-error") throw data(failed.error, 404);
      return what === "streamed" ? Ok({ later: Promise.resolve(failed) }) : failed;
    }`,
  "app/routes/route.ts": `import { createFetchAdapter } from "@mishap/fetch";
    import { catalog } from "../.server/errors.ts";
    import { findUser } from "../.server/users.ts";
    export const loader = createFetchAdapter(catalog, { onError: ({ route }) => console.log("ROUTE", route) }).handle(() => findUser("7"));`,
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

/** What the manual adds to the file that `react-router reveal` writes. */
export const ENTRY_LINE = 'export { handleError } from "./.server/crashes.ts";';
