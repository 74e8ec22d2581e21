"use client";

import { useResultAction } from "@mishap/react";
import { useActionState } from "react";
import { add, find, goToMug, open } from "./actions.ts";
import { describe } from "./describe.ts";

export default function Home() {
  const [added, submit] = useActionState(add, null);
  const found = useResultAction(find);
  const leaving = useResultAction(goToMug);
  return (
    <>
      <form action={submit}>
        <input name="sku" aria-label="SKU" />
        <button type="submit">Add</button>
        <output>{added && (added.error ? describe(added.error) : `Added ${added.data.sku}`)}</output>
      </form>
      {["mug", "nothing", "broken", "crash"].map((sku) => (
        <button key={sku} type="button" onClick={() => void found.run(sku)}>
          Find {sku}
        </button>
      ))}
      <p role="status">{found.data?.title ?? describe(found.error ?? leaving.error)}</p>
      {["mug", "nothing", "crash"].map((sku) => (
        <form key={sku} action={open.bind(null, sku)}>
          <button type="submit">Open {sku}</button>
        </form>
      ))}
      <button type="button" onClick={() => void leaving.run()}>
        Leave by hook
      </button>
      <a href="/sign-up">Sign up</a>
    </>
  );
}
