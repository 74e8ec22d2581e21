export type { AnyAnswers, PublicErrors } from "../catalog/answer-types.ts";
export type { Resolved } from "../result/unwrap.ts";
export type { Mistake } from "../type-tools.ts";
export type { AdapterOptions, Boundary, Occasion, Report } from "./boundary.ts";
export { createBoundary, noRoute } from "./boundary.ts";
export type { Declared, DeclaredError, ErrorNames } from "./declared.ts";
export { toProblemHeaders } from "./problem-headers.ts";
