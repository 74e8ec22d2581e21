// The fields in which libraries keep data on their errors, where no name shows that it is private. What they quote in
// a message is in core's table, which the default report uses too. That report prints no fields.
import { isNativeError } from "@mishap/core/adapter";
import { REDACTED } from "./names.ts";
import { withoutLiterals } from "./sql.ts";

type Loose = Record<string, unknown>;

/** Gives what is worth keeping of one field. */
type Shorten = (value: Loose, error: Loose, redact: (text: string) => string) => unknown;

export type Library = {
  /** Whether an error is this library's. Without it, the fields' own shapes decide. */
  readonly owns?: (error: Loose) => unknown;
  readonly fields: Readonly<Record<string, Shorten>>;
};

const IS_STATEMENT =
  /^[\s(]{0,200}(?:select|insert|update|delete|replace|merge|with|call|create|alter|set)\s/i;

const hide: Shorten = () => REDACTED;
const drop: Shorten = () => undefined;
const toStatement = (sql: unknown): unknown => (typeof sql === "string" ? withoutLiterals(sql) : sql);

/** Hides the query's values in a bare path. The search of text finds only a full URL's. */
function withoutQuery(url: unknown): unknown {
  const isPath = typeof url === "string" && !url.includes("://");
  return isPath ? url.replace(/([?&][^=&?]{0,64}=)[^&]+/g, `$1${REDACTED}`) : url;
}

/** A request's settings hold its headers and its body. */
function toTarget(settings: Loose): Loose {
  const { method, baseURL, url } = settings;
  return method ? { method, baseURL, url: withoutQuery(url) } : settings;
}

const toOutcome = ({ status, data }: Loose): Loose => ({ status, data });

/** Keeps the counts in a failed bulk write's result, and drops the documents' keys. */
const toCounts: Shorten = (result) =>
  typeof result === "object"
    ? Object.fromEntries(Object.entries(result).filter(([, value]) => typeof value === "number"))
    : result;

/** Redacts arguments as one command, since only the program's name shows that `-p` means a password. */
const toArguments: Shorten = (args, { path }, redact) => {
  if (!Array.isArray(args)) return args;
  const command = `${path} ${args.join(" ")}`;
  const shown = redact(command);
  return shown === command ? args : shown.split(" ").slice(String(path).split(" ").length);
};

/** For a list of issues, each of which holds some of the input. */
function mapIssues(pick: (issue: Loose) => unknown): Shorten {
  return (issues) => (Array.isArray(issues) ? issues.map(pick) : issues);
}

/** The first row that owns an error and names a field decides. */
export const LIBRARIES: Readonly<Record<string, Library>> = {
  axios: { owns: ({ isAxiosError }) => isAxiosError, fields: { request: drop, response: toOutcome } },
  "graphql-request": {
    owns: ({ request }) => (request as Loose | undefined)?.query && (request as Loose).variables,
    fields: { request: (request) => ({ ...request, variables: REDACTED }) },
  },
  "got, ky, ofetch, Octokit and Google's clients": {
    fields: {
      config: toTarget,
      request: toTarget,
      options: (options, error) => (error.request && !options.method ? REDACTED : toTarget(options)),
      response: (response) => (response.config ? toOutcome(response) : response),
    },
  },
  "body-parser": { owns: ({ type }) => String(type).startsWith("entity."), fields: { body: hide } },
  "Node's URL": { owns: ({ code }) => code === "ERR_INVALID_URL", fields: { input: withoutQuery } },
  "Node's child_process": { fields: { spawnargs: toArguments } },
  // `command` has no quotes to show where a value ends.
  execa: {
    owns: ({ escapedCommand }) => escapedCommand,
    fields: { command: (_, { escapedCommand }) => escapedCommand },
  },
  ioredis: {
    fields: {
      command: (command) => (command.name && command.args ? { name: command.name, args: REDACTED } : command),
    },
  },
  MongoDB: {
    owns: ({ name, errorResponse }) => errorResponse ?? String(name).startsWith("Mongo"),
    fields: {
      keyValue: hide,
      errInfo: hide,
      errorResponse: hide,
      writeErrors: hide,
      result: toCounts,
      partialResult: toCounts,
    },
  },
  Mongoose: {
    owns: ({ name }) => /^(?:Cast|Validator|StrictMode|DocumentNotFound)Error$/.test(String(name)),
    fields: { value: hide, stringValue: hide, properties: hide, query: hide, filter: hide },
  },
  "Mongoose's bulk writes": {
    owns: ({ name }) => String(name).startsWith("MongooseBulk"),
    fields: { documents: hide, results: hide, rawResult: toCounts, bulkWriteResult: toCounts },
  },
  "SQL drivers": {
    owns: ({ query, sql, internalQuery }) => query ?? sql ?? internalQuery,
    fields: {
      sql: toStatement,
      internalQuery: toStatement,
      query: (query) => (typeof query === "string" && IS_STATEMENT.test(query) ? toStatement(query) : query),
      params: hide,
      parameters: hide,
      args: hide,
      bindings: hide,
    },
  },
  TypeORM: { owns: ({ entityClass }) => entityClass, fields: { criteria: hide } },
  Sequelize: {
    owns: ({ name }) => String(name).startsWith("Sequelize"),
    fields: {
      value: hide,
      record: hide,
      fields: (fields) => (Array.isArray(fields) ? fields : Object.keys(fields)),
      errors: /* @__PURE__ */ mapIssues((item) =>
        isNativeError(item) ? item : { message: item.message, type: item.type, path: item.path },
      ),
    },
  },
  // The issues' messages are in the error's own.
  Joi: {
    owns: (error) => "_original" in error,
    fields: { _original: hide, details: /* @__PURE__ */ mapIssues(({ path, type }) => ({ path, type })) },
  },
  // `errors` has the messages of `inner`, or else the error's own.
  yup: {
    owns: ({ name, inner }) => name === "ValidationError" && inner,
    fields: { value: hide, params: hide, errors: drop },
  },
  valibot: {
    owns: ({ name }) => name === "ValiError",
    fields: {
      issues: /* @__PURE__ */ mapIssues(({ type, expected, message, path }) => ({
        type,
        expected,
        message,
        path: (path as Loose[] | undefined)?.map(({ key }) => key),
      })),
    },
  },
  "zod 3": {
    owns: ({ name }) => name === "ZodError",
    fields: {
      issues: /* @__PURE__ */ mapIssues((issue) =>
        issue.code === "invalid_type" ? issue : { ...issue, received: undefined },
      ),
      errors: drop,
    },
  },
  ArkType: {
    fields: {
      arkErrors: /* @__PURE__ */ mapIssues(({ path, code, expected }) => ({ path, code, expected })),
    },
  },
  Ajv: {
    owns: ({ ajv }) => ajv,
    fields: { errors: /* @__PURE__ */ mapIssues((issue) => ({ ...issue, data: undefined })) },
  },
};

/** Whether an object that is no error holds a validator's input, as its `value` or `target`. */
export function isIssue(holder: Loose): boolean {
  const isFromClassValidator = typeof holder.property === "string" && Array.isArray(holder.children);
  const isFromTypeBox = typeof holder.source === "string" && Array.isArray(holder.errors);
  return isFromClassValidator || isFromTypeBox;
}
