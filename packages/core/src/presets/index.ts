export { DbError, dbRules } from "./db.ts";
export { fromDatabaseError } from "./db-codes.ts";
export { DomainError, domainRules } from "./domain.ts";
export { fromStatus } from "./from-status.ts";
export { HttpError, httpRules } from "./http.ts";
