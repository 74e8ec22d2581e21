import { unwrap } from "#app";
import { find } from "#shared/find.js";

export const revalidate = 1;

export default async function Page() {
  return <p>{await unwrap(find("page-revalidate"))}</p>;
}
