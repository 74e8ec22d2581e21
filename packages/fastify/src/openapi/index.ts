export type { ErrorResponses } from "./responses.ts";
export { toResponses } from "./responses.ts";
