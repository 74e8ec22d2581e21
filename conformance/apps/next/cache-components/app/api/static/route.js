import { handle, Ok } from "#app";
import { caches } from "#shared/find.js";

export const GET = handle(async () => Ok(await caches["use-cache"]("present")));
