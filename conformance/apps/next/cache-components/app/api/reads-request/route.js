import { handle } from "#app";
import { find } from "#shared/find.js";

export const GET = handle((request) => find(request.headers.get("x-key") ?? "present"));
