import { handle } from "#app";
import { find } from "#shared/find.js";

export const GET = handle(() => find("absent"));
