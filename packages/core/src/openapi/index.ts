export type { BreakingChange } from "./diff.ts";
export { diffCatalogs } from "./diff.ts";
export type { OpenApiDocument } from "./document.ts";
export { toOpenApi } from "./document.ts";
export { toMarkdown } from "./markdown.ts";
