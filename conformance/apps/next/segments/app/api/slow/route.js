import { setTimeout } from "node:timers/promises";
import { handle, Ok } from "#app";

export const GET = handle(async ({ signal }) => {
  console.log("WAITING");
  return Ok(await setTimeout(600_000, "late", { signal }));
});
