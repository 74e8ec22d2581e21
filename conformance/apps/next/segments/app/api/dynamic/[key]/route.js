import { handle } from "#app";
import { find } from "#shared/find.js";

export const GET = handle(async (_request, { params }) => find((await params).key));
