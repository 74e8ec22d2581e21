// What each validator's issues look like, and how to read them as one shape.
import type { Issue } from "../errors/built-ins.ts";
import type { SchemaIssue } from "../standard-schema.ts";
import { takeAjvBranches } from "./ajv-unions.ts";
import type { TreeIssue } from "./issue-tree.ts";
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

/** An issue of a Standard Schema, Ajv, class-validator or yup. Joi's have a Standard Schema's shape. */
export type ValidatorIssue = SchemaIssue | AjvError | ClassValidatorError | YupError;

// biome-ignore lint/suspicious/noExplicitAny: each row reads its own library's fields
type Raw = Record<string, any>;

const toKey = (text: string): string | number => (/^(0|[1-9]\d{0,8})$/.test(text) ? Number(text) : text);

function toTreeIssue(issue: Raw, base: Path, code: unknown = issue.code ?? issue.type): TreeIssue {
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
const VALIDATORS: Record<string, { knows(issue: Raw): boolean; read(issue: Raw, base: Path): TreeIssue[] }> =
  {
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
          return readTree([{ ...(/^invalid_/.test(code) && params), path, message, code }], []);
        return keys.map((key) => ({ path: [...path, key], message, code, isMissing: code === "required" }));
      },
    },
    "class-validator": {
      knows: (issue) => "property" in issue && !("message" in issue),
      read({ property, constraints, children }, base) {
        const path = property === undefined ? base : [...base, toKey(property)];
        const own = Object.entries(constraints ?? {}).map(([code, message]) =>
          toTreeIssue({ message }, path, code),
        );
        return [...own, ...readTree(children ?? [], path)];
      },
    },
    yup: {
      knows: (issue) => Array.isArray(issue.inner),
      read({ inner, path = "", message, type }) {
        if (inner.length > 0) return readTree(inner, []);
        // As in `items[0].name`, or `["a.b"]` for a key with a dot.
        const steps = [...String(path).matchAll(/\["([^"]*)"\]|[^.[\]]+/g)];
        return [
          toTreeIssue({ message, type, path: steps.map(([step, quoted]) => quoted ?? toKey(step)) }, []),
        ];
      },
    },
    Joi: {
      knows: (issue) => typeof issue.type === "string" && "context" in issue,
      read(issue) {
        const ungrouped = readTree(issue.context?.details ?? [], []);
        const isVague = issue.message.endsWith("does not match any of the allowed types");
        return [{ ...toTreeIssue(issue, []), isMissing: issue.type === "any.required", ungrouped, isVague }];
      },
    },
    arktype: {
      knows: (issue) => "actual" in issue,
      read(issue) {
        // A message over several issues quotes theirs, with the input.
        if (issue.errors?.length > 0 && issue.code !== "union") return readTree(issue.errors, []);
        const branches: TreeIssue[][] = Array.from(issue.errors ?? [], (inner: Raw) => readTree([inner], []));
        const node = { ...toTreeIssue(issue, []), isMissing: issue.code === "required" };
        if (branches.length === 0) return [node];
        return [{ ...node, message: "must be one of the allowed types", branches, isVague: true }];
      },
    },
    valibot: {
      knows: (issue) => "kind" in issue && "received" in issue,
      read(issue, base) {
        const node = toTreeIssue(issue, base);
        const ungrouped = readTree(issue.issues ?? [], node.path);
        const isVague = node.message.startsWith("Invalid type: Expected ");
        return [{ ...node, isMissing: issue.path?.at(-1)?.origin === "key", ungrouped, isVague }];
      },
    },
    "zod 3's unions": {
      knows: (issue) => "unionErrors" in issue,
      read: (issue) => [
        {
          ...toTreeIssue(issue, []),
          branches: issue.unionErrors.map((error: Raw) => readTree(error.issues, [])),
        },
      ],
    },
    "zod, and any other Standard Schema": {
      knows: () => true,
      read(issue, base) {
        const node = toTreeIssue(issue, base);
        // zod 4 lists a union's branches in `errors`, and a bad key's or element's own issues in `issues`.
        const lists: Raw[][] = [issue.errors ?? (issue.issues ? [issue.issues] : [])].flat();
        const branches = lists.filter(Array.isArray).map((list) => readTree(list, node.path));
        const isMissing = issue.received === "undefined" || node.message.endsWith("received undefined");
        return [{ ...node, isMissing, branches }];
      },
    },
  };

/** Reads the issues of any validator in the table. */
export function readTree(issues: Iterable<Raw>, base: Path): TreeIssue[] {
  const rows = Object.values(VALIDATORS);
  const tree: TreeIssue[] = [];
  for (const issue of issues) {
    const { schemaPath, keyword } = issue;
    const isAjvUnion = keyword === "anyOf" || keyword === "oneOf";
    for (const node of rows.find((row) => row.knows(issue))?.read(issue, base) ?? []) {
      const found = { ...node, schemaPath };
      const union = isAjvUnion && { branches: takeAjvBranches(tree, found), isVague: true };
      tree.push({ ...found, ...union });
    }
  }
  return tree;
}
