export type { AnyAnswers, ConvertedNames, PublicErrors } from "../catalog/catalog-types.ts";
export type { HeaderList } from "../catalog/headers.ts";
export { splitCookies, writeHeaders } from "../catalog/headers.ts";
export { statusText } from "../catalog/status.ts";
export { isNativeError } from "../errors/guards.ts";
export { isFromOtherService } from "../fault/other-services.ts";
export { markKey } from "../marks.ts";
export type { ErrorDescription, JsonSchema } from "../openapi/describe.ts";
export { describeErrors } from "../openapi/describe.ts";
export { describeProblems } from "../openapi/problems.ts";
export { errorInside, holdsData, holdsError, isExactErr, isFailure } from "../result/failure.ts";
export type { Resolved } from "../result/unwrap.ts";
export { isVerbatim } from "../result/verbatim.ts";
export { isThenable } from "../thenable.ts";
export type { Mistake } from "../type-tools.ts";
export { createBoundary, noRoute } from "./boundary/boundary.ts";
export type { AdapterOptions, Boundary } from "./boundary/boundary-types.ts";
export { hasClientLeft } from "./boundary/client-left.ts";
export type { Declared, DeclaredError, DeclaredResult, ErrorNames } from "./boundary/declared.ts";
export { readGuard } from "./boundary/guard.ts";
export type { Occasion } from "./boundary/occasion.ts";
export type { Answered, PublicOf, PublicResult } from "./boundary/public-types.ts";
export type { Report } from "./boundary/report.ts";
export { printServerFault } from "./boundary/report.ts";
export { findRequest, readRequest } from "./boundary/request.ts";
export { respond } from "./boundary/respond.ts";
export { requireFunction } from "./boundary/set-up.ts";
export { findSettled, markSettled, toPublicError } from "./carrier/settled.ts";
export { withoutStack } from "./carrier/stackless.ts";
export { failureOf, standFor, toStandIn } from "./carrier/stand-in.ts";
export { fromFastifyError, fromFastifyValidation } from "./frameworks/fastify-errors.ts";
export {
  quotesOutput,
  quotesThrownValue,
  screenRequestError,
  toGraphqlExtensions,
} from "./frameworks/graphql-errors.ts";
export { fromMiddlewareError } from "./frameworks/middleware-errors.ts";
export { sendProblem } from "./http/node-problem.ts";
export { sendSuccess } from "./http/node-success.ts";
export type { FormatOption } from "./http/problem-body.ts";
export { toProblemBody } from "./http/problem-body.ts";
export { toProblemHeaders, writeProblem } from "./http/problem-headers.ts";
export type { Content, RawBody, RawData } from "./http/raw-body.ts";
export { guardBytes, toRawBody, writeRawHeaders } from "./http/raw-body.ts";
export { watchBody } from "./http/unreadable-body.ts";
export { toProblemResponse, toSuccessResponse } from "./http/web-response.ts";
export { createValueFilter } from "./redact/filter.ts";
export { outline } from "./redact/outline.ts";
export { toLoggedError } from "./redact/print.ts";
export { mapInPlace } from "./search/in-place.ts";
export { isStream, mapStream } from "./search/stream.ts";
