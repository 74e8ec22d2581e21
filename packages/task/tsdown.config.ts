import { configure } from "../../tsdown.base.ts";

export default configure(import.meta.url);
