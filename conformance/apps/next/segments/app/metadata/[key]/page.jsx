import { cache } from "react";
import { unwrap } from "#app";
import { find } from "#shared/find.js";

const findOnce = cache(find);

export async function generateMetadata({ params }) {
  return { title: await unwrap(findOnce((await params).key)) };
}

export default async function Page({ params }) {
  return <p>{await unwrap(findOnce((await params).key))}</p>;
}
