export { DbError, dbRules } from "./db.ts";
export { DomainError, domainRules } from "./domain.ts";
export { fromDatabaseError } from "./from-database.ts";
export { fromStatus } from "./from-status.ts";
export { HttpError, httpRules } from "./http.ts";
