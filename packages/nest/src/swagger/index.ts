export { Responses } from "./responses.ts";
