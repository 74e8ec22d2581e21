// Issues say what a branch missed, and not what it matched: a card without `cvc` misses one key, as does a bank account
// without `iban`. Only the schema tells them apart, so this reads the keys of a union's branches from zod's and valibot's.
import type { Issue } from "../errors/built-ins.ts";
import { read } from "../read.ts";

/** Where valibot, zod 4 and zod 3 keep a schema's parts. */
const PARTS = {
  fields: ["entries", "shape"],
  item: ["item", "value", "element", "valueType"],
  branches: ["options"],
  wrapped: ["wrapped", "innerType", "in", "schema"],
};

function readPart(schema: unknown, part: keyof typeof PARTS): object | undefined {
  const holders = [schema, read(read(schema, "_zod"), "def"), read(schema, "_def")];
  const found = PARTS[part].flatMap((name) => holders.map((holder) => read(holder, name)));
  return found.find((value): value is object => typeof value === "object" && value !== null);
}

function unwrap(schema: unknown): unknown {
  const wrapped = readPart(schema, "wrapped");
  return wrapped ? unwrap(wrapped) : schema;
}

/** The keys of each branch of the union at `path`, and `undefined` if the schema does not show one there. */
export function findUnionKeys(root: unknown, path: Issue["path"]): string[][] | undefined {
  let schema = unwrap(root);
  for (const key of path) schema = unwrap(read(readPart(schema, "fields"), key) ?? readPart(schema, "item"));
  const branches = readPart(schema, "branches");
  if (Array.isArray(branches))
    return branches.map((one) => Object.keys(readPart(unwrap(one), "fields") ?? {}));
}
