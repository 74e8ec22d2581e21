export type { Issue, ValidationFailed } from "../errors/built-ins.ts";
export type { InputOf, OutputOf, StandardSchema } from "../standard-schema.ts";
export { decodeError } from "./decode.ts";
export { fromIssues, fromZodError } from "./failed.ts";
export { fieldErrors } from "./field-errors.ts";
export { resultSchema } from "./result-schema.ts";
export { validate, validateAsync } from "./validate.ts";
