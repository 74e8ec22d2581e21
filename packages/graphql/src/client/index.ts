export type { GraphqlFailed, GraphqlResult } from "./response.ts";
export { fromGraphqlResponse } from "./response.ts";
