// The table of what known libraries keep on their errors, where no name shows that it is private.
import { isNativeError } from "@mishap/core/adapter";
import { REDACTED } from "./names.ts";
import { STATEMENT, withoutLiterals } from "./sql.ts";

type Loose = Record<string, unknown>;

/** Gives what is worth keeping of one field. */
type Shorten = (value: Loose, error: Loose) => unknown;

const IS_STATEMENT = /* @__PURE__ */ new RegExp(`^[\\s(]{0,200}${STATEMENT}`, "i");

const hideIf =
  (isTheirs: (error: Loose) => unknown): Shorten =>
  (value, error) =>
    isTheirs(error) ? REDACTED : value;

const isSequelize = ({ name }: Loose): boolean => String(name).startsWith("Sequelize");
const hideQueryValues = /* @__PURE__ */ hideIf(({ query, sql }) => query ?? sql);
const isMongodb = ({ name, errorResponse }: Loose): unknown =>
  errorResponse ?? String(name).startsWith("Mongo");
const hideDocuments = /* @__PURE__ */ hideIf(isMongodb);

/** What a bulk write did before it failed has counts, and the documents' keys. */
const toCounts: Shorten = (result, error) =>
  result && typeof result === "object" && isMongodb(error)
    ? Object.fromEntries(Object.entries(result).filter(([, value]) => typeof value === "number"))
    : result;

/** A request's settings hold its headers and its body. */
const toTarget: Shorten = (settings) => {
  const { method, baseURL, url } = settings;
  return method ? { method, baseURL, url } : settings;
};

const toStatement: Shorten = (sql) => (typeof sql === "string" ? withoutLiterals(sql) : sql);

/** By the name of the field. */
const FIELDS: Readonly<Record<string, Shorten>> = {
  // axios, got, ky, ofetch, Octokit, Google's clients and graphql-request
  config: toTarget,
  options: (options, { request }) => (request && !options.method ? REDACTED : toTarget(options, {})),
  request(request, error) {
    if (error.isAxiosError) return undefined;
    return request.query && request.variables
      ? { ...request, variables: REDACTED }
      : toTarget(request, error);
  },
  response: (response, { isAxiosError }) =>
    isAxiosError || response.config ? { status: response.status, data: response.data } : response,
  // body-parser
  body: /* @__PURE__ */ hideIf(({ type }) => String(type).startsWith("entity.")),
  // The SQL drivers and the query builders
  sql: toStatement,
  internalQuery: toStatement,
  query: (query, error) =>
    typeof query === "string" && IS_STATEMENT.test(query) ? toStatement(query, error) : query,
  params: hideQueryValues,
  parameters: hideQueryValues,
  args: hideQueryValues,
  bindings: hideQueryValues,
  // TypeORM
  criteria: /* @__PURE__ */ hideIf(({ entityClass }) => entityClass),
  // Sequelize
  value: /* @__PURE__ */ hideIf(isSequelize),
  fields: (fields, error) => (isSequelize(error) && !Array.isArray(fields) ? Object.keys(fields) : fields),
  errors: (errors, error) =>
    isSequelize(error) && Array.isArray(errors)
      ? errors.map((item) =>
          isNativeError(item) ? item : { message: item.message, type: item.type, path: item.path },
        )
      : errors,
  record: /* @__PURE__ */ hideIf(isSequelize),
  // MongoDB
  keyValue: hideDocuments,
  errInfo: hideDocuments,
  errorResponse: hideDocuments,
  writeErrors: hideDocuments,
  result: toCounts,
  partialResult: toCounts,
  // ioredis
  command: (command) => (command.name && command.args ? { name: command.name, args: REDACTED } : command),
};

/** What to store for a field. A copy of an error, as winston and pino make them, is known by its `stack`. */
export function shorten(key: string, value: unknown, holder: object): unknown {
  const isLibrarys =
    Object.hasOwn(FIELDS, key) && (isNativeError(holder) || typeof (holder as Loose).stack === "string");
  return isLibrarys ? FIELDS[key]?.(value as Loose, holder as Loose) : value;
}
