import { Suspense } from "react";
import { Ok, unwrap } from "#app";
import { caches } from "#shared/find.js";

async function Item({ params }) {
  return <p>{await caches["use-cache"]((await params).key)}</p>;
}

export default async function Page(props) {
  // In the prerender of the shell, `params` is a promise that never resolves.
  const { params } = await unwrap(Ok({ params: props.params }));
  return (
    <Suspense fallback="shell">
      <Item params={params} />
    </Suspense>
  );
}
