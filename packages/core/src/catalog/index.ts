export type { BuiltInError, PublicError, PublicUnexpected, RequestRejected } from "../errors/built-ins.ts";
export type { Answers, InferPublicErrors } from "./answer-types.ts";
export type { Catalog } from "./catalog.ts";
export { defineCatalog } from "./catalog.ts";
export type { JsonSafe } from "./json-safe.ts";
export type { Problem } from "./problem.ts";
export { toProblem, toResponse } from "./problem.ts";
export type { Rejection, Resolution, ResolveOptions } from "./resolution.ts";
export type { Level, Rule } from "./rules.ts";
