// What each validator's issues look like, and how to read them as one shape.
import type { Issue } from "../errors/built-ins.ts";
import type { SchemaIssue } from "../standard-schema.ts";
import { withoutInput } from "./quoted-input.ts";

type Path = Issue["path"];

type AjvError = {
  readonly instancePath: string;
  readonly schemaPath?: string | undefined;
  readonly keyword: string;
  readonly params?: object | undefined;
  readonly message?: string | undefined;
};

type ClassValidatorError = {
  readonly property: string;
  readonly constraints?: Readonly<Record<string, string>> | undefined;
  readonly children?: readonly ClassValidatorError[] | undefined;
};

type YupError = { readonly message: string; readonly path?: string | undefined; readonly inner: unknown };

/** An issue of a Standard Schema, or one of Ajv's, class-validator's or yup's own. Joi's own fit the first. */
export type ValidatorIssue = SchemaIssue | AjvError | ClassValidatorError | YupError;

/** An issue whose union, if it is one, has not been opened yet. Its path starts at the root. */
export type Draft = Issue & {
  /** The input has no such key. */
  readonly isMissing?: boolean;
  /** A union's issues, a list for each branch. */
  readonly branches?: Draft[][];
  /** A union's issues, from a validator that does not say where one branch ends. */
  readonly ungrouped?: Draft[];
  /** The union's own message says nothing of use, so its branches' issues are better than none. */
  readonly isVague?: boolean;
  /** Where in Ajv's schema the issue arose. */
  readonly schemaPath?: string | undefined;
};

// biome-ignore lint/suspicious/noExplicitAny: each row reads its own library's fields
type Raw = Record<string, any>;

const toKey = (text: string): string | number => (/^(0|[1-9]\d{0,8})$/.test(text) ? Number(text) : text);

function toDraft(issue: Raw, base: Path, code: unknown = issue.code ?? issue.type): Draft {
  const keys = Array.from(issue.path ?? [], (step: Raw | PropertyKey) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });
  return {
    path: [...base, ...keys],
    message: withoutInput(issue),
    ...(typeof code === "string" && { code }),
  };
}

/** The first row that knows an issue reads it. `base` is the path of the union or the parent that holds the issue. */
const VALIDATORS: Record<string, { knows(issue: Raw): boolean; read(issue: Raw, base: Path): Draft[] }> = {
  // Fastify's validators for TypeBox and zod give the same shape.
  Ajv: {
    knows: (issue) => typeof issue.instancePath === "string",
    read({ instancePath, keyword: code, params = {}, message = "is not valid" }) {
      const path = (instancePath === "/" ? "" : instancePath)
        .split("/")
        .slice(1)
        .map((step: string) => toKey(step.replaceAll("~1", "/").replaceAll("~0", "~")));
      const { missingProperty, requiredProperties, additionalProperty, unevaluatedProperty } = params;
      const keys = [
        missingProperty ?? requiredProperties ?? additionalProperty ?? unevaluatedProperty ?? [],
      ].flat();
      // Under Fastify, `params` holds the rest of zod's issue.
      if (keys.length === 0)
        return readDrafts([{ ...(/^invalid_/.test(code) && params), path, message, code }], []);
      return keys.map((key) => ({ path: [...path, key], message, code, isMissing: code === "required" }));
    },
  },
  "class-validator": {
    knows: (issue) => "property" in issue && !("message" in issue),
    read({ property, constraints, children }, base) {
      const path = property === undefined ? base : [...base, toKey(property)];
      const own = Object.entries(constraints ?? {}).map(([code, message]) =>
        toDraft({ message }, path, code),
      );
      return [...own, ...readDrafts(children ?? [], path)];
    },
  },
  yup: {
    knows: (issue) => Array.isArray(issue.inner),
    read({ inner, path = "", message, type }) {
      if (inner.length > 0) return readDrafts(inner, []);
      // As in `items[0].name`, or `["a.b"]` for a key with a dot.
      const steps = [...String(path).matchAll(/\["([^"]*)"\]|[^.[\]]+/g)];
      return [toDraft({ message, type, path: steps.map(([step, quoted]) => quoted ?? toKey(step)) }, [])];
    },
  },
  Joi: {
    knows: (issue) => typeof issue.type === "string" && "context" in issue,
    read(issue) {
      const ungrouped = readDrafts(issue.context?.details ?? [], []);
      const isVague = issue.message.endsWith("does not match any of the allowed types");
      return [{ ...toDraft(issue, []), isMissing: issue.type === "any.required", ungrouped, isVague }];
    },
  },
  arktype: {
    knows: (issue) => "actual" in issue,
    read(issue) {
      // A message over several issues quotes theirs, with the input.
      if (issue.errors?.length > 0 && issue.code !== "union") return readDrafts(issue.errors, []);
      const branches: Draft[][] = Array.from(issue.errors ?? [], (inner: Raw) => readDrafts([inner], []));
      const draft = { ...toDraft(issue, []), isMissing: issue.code === "required" };
      if (branches.length === 0) return [draft];
      return [{ ...draft, message: "must be one of the allowed types", branches, isVague: true }];
    },
  },
  valibot: {
    knows: (issue) => "kind" in issue && "received" in issue,
    read(issue, base) {
      const draft = toDraft(issue, base);
      const ungrouped = readDrafts(issue.issues ?? [], draft.path);
      const isVague = draft.message.startsWith("Invalid type: Expected ");
      return [{ ...draft, isMissing: issue.path?.at(-1)?.origin === "key", ungrouped, isVague }];
    },
  },
  "zod 3's unions": {
    knows: (issue) => "unionErrors" in issue,
    read: (issue) => [
      {
        ...toDraft(issue, []),
        branches: issue.unionErrors.map((error: Raw) => readDrafts(error.issues, [])),
      },
    ],
  },
  "zod, and any other Standard Schema": {
    knows: () => true,
    read(issue, base) {
      const draft = toDraft(issue, base);
      // zod 4 lists a union's branches in `errors`, and a bad key's or element's own issues in `issues`.
      const lists: Raw[][] = [issue.errors ?? (issue.issues ? [issue.issues] : [])].flat();
      const branches = lists.filter(Array.isArray).map((list) => readDrafts(list, draft.path));
      const isMissing = issue.received === "undefined" || draft.message.endsWith("received undefined");
      return [{ ...draft, isMissing, branches }];
    },
  },
};

/** Ajv lists a union's branches just before the union, whose `schemaPath` theirs begin with. This takes them out. */
function takeBranches(before: Draft[], union: string): Draft[][] {
  const start = before.findLastIndex(({ schemaPath }) => !schemaPath?.startsWith(`${union}/`)) + 1;
  const branches: Draft[][] = [];
  for (const draft of before.splice(start)) {
    const index = Number.parseInt(String(draft.schemaPath).slice(union.length + 1), 10);
    branches[index] ??= [];
    branches[index].push(draft);
  }
  return branches.filter(Boolean);
}

/** Reads the issues of any validator in the table. */
export function readDrafts(issues: Iterable<Raw>, base: Path): Draft[] {
  const rows = Object.values(VALIDATORS);
  const drafts: Draft[] = [];
  for (const issue of issues) {
    const { schemaPath, keyword } = issue;
    const isAjvUnion = keyword === "anyOf" || keyword === "oneOf";
    const union = isAjvUnion && { branches: takeBranches(drafts, schemaPath), isVague: true };
    for (const draft of rows.find((row) => row.knows(issue))?.read(issue, base) ?? [])
      drafts.push({ ...draft, ...union, schemaPath });
  }
  return drafts;
}
