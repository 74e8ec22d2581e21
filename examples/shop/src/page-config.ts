import { fileURLToPath } from "node:url";
import type { InlineConfig } from "vite";
import type { Urls } from "./urls.ts";

/** Vite's settings for the page, which learns the servers' ports as it is built. */
export function configurePage(urls: Urls): InlineConfig {
  const local = { host: "127.0.0.1", port: 0 };
  return {
    root: fileURLToPath(new URL("../page", import.meta.url)),
    configFile: false,
    logLevel: "error",
    define: { SHOP_URLS: JSON.stringify(urls) },
    server: local,
    preview: local,
  };
}
