import { Ok, unwrap } from "#app";

export default async function Page({ searchParams }) {
  const data = await unwrap(Ok({ searchParams }));
  return <p>{`looking for ${(await data.searchParams).text}`}</p>;
}
