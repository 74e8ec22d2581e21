import { action, unwrap } from "#app";
import { find } from "#shared/find.js";

export default async function Page() {
  const absent = await action(find)("absent").catch(() => {});
  return <p>{`${await unwrap(find("present"))} ${absent?.error.name}`}</p>;
}
