import { configure } from "../../tsdown.base.ts";

const library = { ...configure(import.meta.url), platform: "node", fixedExtension: false } as const;

export default [library, { ...library, entry: "src/cli.ts", format: "esm", dts: false }];
