import { caches } from "#shared/find.js";

export default async function Page({ params }) {
  const { how, key } = await params;
  return <p>{await caches[how](key)}</p>;
}
