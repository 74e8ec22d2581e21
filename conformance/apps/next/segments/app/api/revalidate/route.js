import { handle } from "#app";
import { find } from "#shared/find.js";

export const revalidate = 1;
export const GET = handle(() => find("api-revalidate"));
