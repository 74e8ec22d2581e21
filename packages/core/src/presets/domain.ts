import { type DefinedErrors, defineErrors } from "../sets/define.ts";

type Variant<Fields> = (fields: Fields) => { message: string } & Fields;

type Variants = {
  EntityNotFound: Variant<{ entity: string; id: string | number }>;
  Conflict: Variant<{ entity: string; reason: string }>;
  InvalidField: Variant<{ field: string; reason: string }>;
  AmountOutOfRange: Variant<{ amount: number; min?: number | undefined; max?: number | undefined }>;
  ExternalServiceFailed: Variant<{ service: string; cause?: unknown }>;
};

/**
 * Failures that most applications have.
 *
 * @example
 * ```ts
 * import { DomainError } from "@mishap/core/presets";
 *
 * const missing = DomainError.EntityNotFound({ entity: "Order", id: 7 });
 * ```
 */
export const DomainError: DefinedErrors<"Domain.", Variants> = /* @__PURE__ */ defineErrors<
  "Domain",
  Variants
>("Domain", {
  EntityNotFound: (fields) => ({ message: `${fields.entity} ${fields.id} was not found`, ...fields }),
  Conflict: (fields) => ({ message: `${fields.entity}: ${fields.reason}`, ...fields }),
  InvalidField: (fields) => ({ message: `${fields.field}: ${fields.reason}`, ...fields }),
  AmountOutOfRange: (fields) => ({ message: `The amount ${fields.amount} is out of range`, ...fields }),
  ExternalServiceFailed: (fields) => ({ message: `${fields.service} failed`, ...fields }),
});

/**
 * The rules for `DomainError`. Which external service failed stays private.
 *
 * @example
 * ```ts
 * import { defineCatalog } from "@mishap/core/catalog";
 * import { DomainError, domainRules } from "@mishap/core/presets";
 *
 * const catalog = defineCatalog({ errors: [DomainError], rules: domainRules });
 * ```
 */
export const domainRules = {
  "Domain.EntityNotFound": { status: 404, expose: ["entity", "id"] },
  "Domain.Conflict": { status: 409, expose: ["entity", "reason"] },
  "Domain.InvalidField": { status: 422, expose: ["field", "reason"] },
  "Domain.AmountOutOfRange": { status: 422, expose: ["amount", "min", "max"] },
  "Domain.ExternalServiceFailed": 502,
} as const;
