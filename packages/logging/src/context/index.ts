export { getErrorContext, withErrorContext } from "./context.ts";
