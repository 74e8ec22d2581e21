import { createLogger } from "@mishap/logging";
import { createNextAdapter } from "@mishap/next";
import { catalog } from "../../shop/src/domain/errors.ts";

export const log = createLogger({ write: (entry) => console.log(JSON.stringify(entry)) });
export const errors = createNextAdapter(catalog, { onError: log.report });
