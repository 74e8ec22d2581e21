// Reads Results in types. They are known by shape, since an inferred union has no name.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Node } from "typescript/ast";
import {
  type Project,
  SignatureKind,
  type Type,
  TypeFlags,
  type Symbol as TypeSymbol,
} from "typescript/sync";

/** What a type may hold. `errors` are the error types of its `Err`s. */
type Contents = { readonly errors: readonly Type[]; readonly isOnlyResults: boolean };

/** How far to look: at the value or its promise, also into lists and streams, or also into fields. */
export type Reach = "value" | "lists" | "fields";

export type Types = {
  /** The names of the errors of the Results in a type, if there are any. */
  errorsIn(type: Type, reach: Reach): string[] | undefined;
  /** The same, unless they are public errors, as `errors.action` gives. */
  privateErrorsIn(type: Type): string[] | undefined;
  /** Whether every value of a type is a Result or a promise of one. */
  isAlwaysResult(type: Type): boolean;
  at(node: Node): Type;
  /** What calling a value of this type gives. */
  returned(type: Type): Type | undefined;
  /** The package that declares the function which a call calls. */
  packageOfCallee(call: Node): string | undefined;
};

const PROMISES = /^Promise(Like)?$/;
const LISTS = /^(Readonly)?(Array|Set|Map)$|Generator$|Itera(ble|tor)$|^PromiseFulfilledResult$/;
const MAX_DEPTH = 5;

const packages = new Map<string, string | undefined>();

function packageOf(folder: string): string | undefined {
  if (!packages.has(folder)) {
    const manifest = join(folder, "package.json");
    const above = (): string | undefined =>
      dirname(folder) === folder ? undefined : packageOf(dirname(folder));
    packages.set(
      folder,
      existsSync(manifest) ? /"name":\s*"([^"]+)"/.exec(readFileSync(manifest, "utf8"))?.[1] : above(),
    );
  }
  return packages.get(folder);
}

const membersOf = (type: Type): readonly Type[] => (type.isUnionType() ? type.getTypes() : [type]);
const isNull = (type: Type | undefined): boolean => Boolean(type && type.flags & TypeFlags.Null);

function createTypes({ checker }: Project): Types {
  const cache = new Map<string, Contents>();

  function fieldOf(type: Type, name: string): Type | undefined {
    const property = type.getProperty(name);
    return property && checker.getTypeOfSymbol(property);
  }

  function literalNames(error: Type): string[] {
    const name = fieldOf(error, "name");
    return (name ? membersOf(name) : []).flatMap((one) => (one.isStringLiteralType() ? [one.value] : []));
  }

  /** An `Error` has a `stack`, which a tagged error has only beside a fixed name. */
  function isTagged(error: Type): boolean {
    if (!error.getProperty("name") || !error.getProperty("message")) return false;
    return !error.getProperty("stack") || (literalNames(error).length > 0 && !error.isClassOrInterface());
  }

  function isOurs(property: TypeSymbol | undefined): boolean {
    const path = property?.declarations[0]?.path;
    return path !== undefined && packageOf(dirname(path)) === "@mishap/core";
  }

  /** The errors of an `Err`, none for an `Ok`, and `undefined` for anything else. */
  function readResult(type: Type): readonly Type[] | undefined {
    const error = type.getProperty("data") && fieldOf(type, "error");
    if (!error) return;
    if (isNull(error) || error.flags & TypeFlags.Never) return [];
    if (!isNull(fieldOf(type, "data"))) return;
    const errors = membersOf(error);
    return isOurs(type.getProperty("error")) || errors.every(isTagged) ? errors : undefined;
  }

  function innerTypes(type: Type, reach: Reach): readonly Type[] {
    const name = type.getSymbol()?.name ?? "";
    const isList = reach !== "value" && (LISTS.test(name) || type.isTupleType());
    if (type.isTypeReference() && (isList || PROMISES.test(name))) return checker.getTypeArguments(type);
    // A class instance or a library's interface reaches too far to search.
    const isData =
      reach === "fields" &&
      (/^__(object|type)$/.test(name) || (type.isClassOrInterface() && !type.getProperty("toJSON")));
    if (!isData) return [];
    const properties = type.getProperties();
    const values = checker.getIndexInfosOfType(type).map(({ valueType }) => valueType);
    return properties.length > 0 && properties.length <= 50
      ? [...values, ...checker.getTypeOfSymbol(properties)]
      : values;
  }

  function read(type: Type, reach: Reach, depth = 0): Contents {
    const key = `${type.id} ${reach} ${depth}`;
    const known = cache.get(key);
    if (known) return known;
    const isObject = type.flags & (TypeFlags.Object | TypeFlags.Intersection) && depth <= MAX_DEPTH;
    const errors = isObject ? readResult(type) : undefined;
    const parts = type.isUnionType()
      ? type.getTypes().map((member) => read(member, reach, depth))
      : (isObject && !errors ? innerTypes(type, reach) : []).map((inner) => read(inner, reach, depth + 1));
    const contents = {
      errors: errors ?? parts.flatMap((part) => part.errors),
      isOnlyResults: errors !== undefined || (parts.length > 0 && parts.every((part) => part.isOnlyResults)),
    };
    cache.set(key, contents);
    return contents;
  }

  const names = new Map<number, string[]>();
  function namesOf(errors: readonly Type[]): string[] | undefined {
    for (const error of errors.filter(({ id }) => !names.has(id))) {
      const literals = literalNames(error);
      names.set(error.id, literals.length > 0 ? literals : [checker.typeToString(error)]);
    }
    return errors.length > 0
      ? [...new Set(errors.flatMap(({ id }) => names.get(id) ?? []))].sort()
      : undefined;
  }

  return {
    errorsIn: (type, reach) => namesOf(read(type, reach).errors),
    privateErrorsIn(type) {
      const { errors } = read(type, "fields");
      // What has passed the catalog may always be the masked error, and never has a cause.
      const isPublic =
        errors.some((error) => error.getProperty("errorId")) &&
        !errors.some((error) => error.getProperty("cause"));
      return isPublic ? undefined : namesOf(errors);
    },
    isAlwaysResult: (type) => read(type, "value").isOnlyResults,
    at: (node) => checker.getTypeAtLocation(node),
    returned(type) {
      const [signature] = checker.getSignaturesOfType(type, SignatureKind.Call);
      return signature && checker.getReturnTypeOfSignature(signature);
    },
    packageOfCallee(call) {
      const path = checker.getResolvedSignature(call)?.declaration?.path;
      return path && packageOf(dirname(path));
    },
  };
}

const byProject = new WeakMap<Project, Types>();

export function typesOf(project: Project): Types {
  const types = byProject.get(project) ?? createTypes(project);
  byProject.set(project, types);
  return types;
}
