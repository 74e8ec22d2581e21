import { expectTypeOf } from "vitest";
import { defineCatalog, type InferPublicErrors } from "../catalog/index.ts";
import {
  DbError,
  DomainError,
  dbRules,
  domainRules,
  fromDatabaseError,
  HttpError,
  httpRules,
} from "./index.ts";

const catalog = defineCatalog({
  errors: [HttpError, DbError, DomainError],
  rules: {
    ...httpRules,
    ...dbRules,
    ...domainRules,
    "Db.CheckViolation": { status: 422, expose: ["constraint"] },
  },
  convert: [fromDatabaseError],
});
type Fields<Name> = keyof Extract<InferPublicErrors<typeof catalog>, { name: Name }>;

expectTypeOf(HttpError.URITooLong().error.name).toEqualTypeOf<"Http.URITooLong">();
expectTypeOf<Fields<"Http.ServiceUnavailable">>().toEqualTypeOf<
  "name" | "message" | "errorId" | "retryable"
>();
expectTypeOf<Fields<"Db.UniqueViolation">>().toEqualTypeOf<"name" | "message">();
expectTypeOf<Fields<"Db.CheckViolation">>().toEqualTypeOf<"name" | "message" | "constraint">();
expectTypeOf<Fields<"Domain.EntityNotFound">>().toEqualTypeOf<"name" | "message" | "entity" | "id">();
