import { configure } from "../../tsdown.base.ts";

// The bundler warns that it may drop "use client". It keeps an entry's, and a test holds it to that.
export default { ...configure(import.meta.url), suppressWarnings: [/use client/] };
