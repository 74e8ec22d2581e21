import { unwrap } from "#app";
import { find } from "#shared/find.js";

export const dynamic = "force-dynamic";

let kept;

export default async function Page() {
  kept ??= find("constant");
  return <p>{await unwrap(kept)}</p>;
}
