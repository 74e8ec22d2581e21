// The app around docs/next.md. Under /stock it has the same pages without Mishap, since a second build is slow.
import { blocksOf } from "../compiler/manual.ts";
import { LINKS } from "./rule.ts";
import { PLAIN_USERS, starterIn } from "./visitor.ts";

// Its "use cache" needs Cache Components, with which conformance/apps/next is built.
const { "cached-users.ts": _cached, ...recipes } = blocksOf("docs/next.md");
const starter = starterIn("");

const oldPage = (root) => `import Link from "next/link";
  import { readUser } from "@/plain.ts";
  import { Break } from "@/app/browser.tsx";
  export default async function Old({ params }: { params: Promise<{ id: string }> }) {
    await readUser((await params).id);
    async function save() { "use server"; await readUser("crash"); }
    return <form action={save}>
      {${JSON.stringify(LINKS)}.map((to) => <p key={to}><Link prefetch={false} href={"${root}" + to}>{to}</Link></p>)}
      <button>Save</button><Break />
    </form>;
  }`;

export const APP = {
  ...starter,
  ...recipes,
  "users.ts": starter["users.ts"]
    .replace('"crash" ?', '"crash" && !("isMended" in globalThis) ?')
    .replace('[["1",', '[["crash", { id: "crash", name: "Bo" }], ["1",'),
  "plain.ts": PLAIN_USERS,
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "esnext",
      module: "esnext",
      moduleResolution: "bundler",
      allowImportingTsExtensions: true,
      baseUrl: ".",
      paths: { "@/*": ["./*"] },
    },
  }),
  "app/api/mend/route.ts": `export function POST() {
    Object.assign(globalThis, { isMended: true });
    return new Response();
  }`,
  "app/browser.tsx": `"use client";
    import { useEffect, useState } from "react";
    export function Ready() {
      useEffect(() => void (document.documentElement.dataset.ready = ""));
      return null;
    }
    export function Break() {
      const [isBroken, setBroken] = useState(false);
      if (isBroken) throw new Error("BUG");
      return <button type="button" onClick={() => setBroken(true)}>Break</button>;
    }`,
  "app/layout.tsx": `import type { ReactNode } from "react";
    import { Ready } from "./browser.tsx";
    export default ({ children }: { children: ReactNode }) => <html lang="en"><body>{children}<Ready /></body></html>;`,
  "app/old/[id]/page.tsx": oldPage(""),

  "app/stock/old/[id]/page.tsx": oldPage("/stock"),
  "app/stock/error.tsx": '"use client"; export default () => <h1>Oops</h1>;',
  "app/stock/users/[id]/page.tsx": `import { notFound } from "next/navigation";
    import { readUser } from "@/plain.ts";
    export default async ({ params }: { params: Promise<{ id: string }> }) => <h1>{((await readUser((await params).id)) ?? notFound()).name}</h1>;`,
  "app/stock/find/actions.ts": `"use server";
    import { readUser } from "@/plain.ts";
    export async function search(_previous: unknown, form: FormData) {
      const id = String(form.get("id"));
      return id ? { name: (await readUser(id))?.name } : { message: "Enter an id" };
    }`,
  "app/stock/find/page.tsx": `"use client";
    import { useActionState } from "react";
    import { search } from "./actions.ts";
    export default function Find() {
      const [result, submit] = useActionState(search, null);
      return <form action={submit}><input name="id" aria-label="Id" /><p>{result?.message}</p><button>Find</button>{result?.name}</form>;
    }`,
};
