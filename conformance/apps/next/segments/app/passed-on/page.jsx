import { Suspense } from "react";
import { Ok, toOutcome, unwrap } from "#app";
import { find } from "#shared/find.js";
import { Later } from "#shared/later.jsx";

export const dynamic = "force-dynamic";

async function* updates() {
  yield toOutcome("down", "update");
}

export default async function Page() {
  const { item, stream } = await unwrap(Ok({ item: find("constant"), stream: updates() }));
  return (
    <Suspense>
      <Later value={item} stream={stream} />
    </Suspense>
  );
}
