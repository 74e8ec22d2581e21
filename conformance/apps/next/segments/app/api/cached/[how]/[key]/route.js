import { handle, Ok } from "#app";
import { caches } from "#shared/find.js";

export const GET = handle(async (_request, { params }) => {
  const { how, key } = await params;
  return Ok(await caches[how](key));
});
