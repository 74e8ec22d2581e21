// Reads Results in types. They are known by shape, since an inferred union has no name.
import { isTypeAliasDeclaration } from "typescript/ast/is";
import { type Project, type Type, TypeFlags } from "typescript/sync";
import { above } from "../syntax/variables.ts";
import { packageOf } from "./packages.ts";

/** The errors at stake at one place. */
export type Errors = {
  readonly names: readonly string[];
  /** Whether Mishap made them, so that advice may name Mishap's functions. */
  readonly areMishaps: boolean;
};

/** How far to look: at the value or its promise, also into lists and streams, or also into fields. */
export type Reach = "value" | "lists" | "fields";

export type Results = {
  /** The errors of the Results in a type, if there are any. */
  errorsIn(type: Type, reach: Reach): Errors | undefined;
  /** The errors anywhere in a type that have not passed a catalog, in a Result or not. */
  privateErrorsIn(type: Type): Errors | undefined;
  /** Whether every value of a type is a Result or a promise of one. */
  isAlwaysResult(type: Type): boolean;
};

type Found = { readonly error: Type; readonly isMishaps: boolean; readonly isInResult: boolean };

type Contents = {
  readonly found: readonly Found[];
  readonly isOnlyResults: boolean;
  readonly hasOk: boolean;
};

const CORE = "@mishap/core";
/** Their `Err` counts whatever it holds. Any other `{ data, error }` counts only with a tagged error. */
const RESULT_LIBRARIES = [CORE, "wellcrafted"];
const PROMISES = /^Promise(Like)?$/;
const LISTS = /^(Readonly)?(Array|Set|Map)$|Generator$|Itera(ble|tor)$|^PromiseFulfilledResult$/;
const MAX_DEPTH = 5;

export const membersOf = (type: Type): readonly Type[] => (type.isUnionType() ? type.getTypes() : [type]);
const isNull = (type: Type | undefined): boolean => Boolean(type && type.flags & TypeFlags.Null);
const hasCause = (error: Type): boolean => Boolean(error.getProperty("cause"));

function isContainer(type: Type): boolean {
  const name = type.isTypeReference() ? (type.getSymbol()?.name ?? "") : "";
  return PROMISES.test(name) || LISTS.test(name);
}

function packageOfField(type: Type, name: string): string {
  const path = type.getProperty(name)?.declarations[0]?.path;
  return (path && packageOf(path)) ?? "";
}

/** `defineErrors` gives an error its `name` in core's type `Named`. A public error gets it elsewhere. */
function isFromDefineErrors(error: Type): boolean {
  const name =
    packageOfField(error, "name") === CORE && error.getProperty("name")?.declarations[0]?.resolve();
  const alias = name && above(name, isTypeAliasDeclaration);
  return Boolean(alias && isTypeAliasDeclaration(alias) && /^Named\b/.test(alias.name.text));
}

export function createResults({ checker }: Project): Results {
  const cache = new Map<string, Contents>();
  const names = new Map<number, string[]>();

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

  /** The errors of an `Err`, none for an `Ok`, and `undefined` for anything else. */
  function readResult(type: Type): Found[] | undefined {
    const error = type.getProperty("data") && fieldOf(type, "error");
    if (!error) return;
    if (isNull(error) || error.flags & TypeFlags.Never) return [];
    if (!isNull(fieldOf(type, "data"))) return;
    const library = packageOfField(type, "error");
    const errors = membersOf(error);
    if (!RESULT_LIBRARIES.includes(library) && !errors.every(isTagged)) return;
    return errors.map((one) => ({ error: one, isMishaps: library === CORE, isInResult: true }));
  }

  /** An error that was taken out of its Result. Another library's is surely private only if it has a `cause`. */
  function readError(error: Type): Found[] | undefined {
    if (!isTagged(error)) return;
    const isMishaps = isFromDefineErrors(error);
    return isMishaps || hasCause(error) ? [{ error, isMishaps, isInResult: false }] : undefined;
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

  function readAnew(type: Type, reach: Reach, depth: number): Contents {
    const isObject = type.flags & (TypeFlags.Object | TypeFlags.Intersection) && depth <= MAX_DEPTH;
    const errs = isObject && !isContainer(type) ? readResult(type) : undefined;
    if (errs) return { found: errs, isOnlyResults: true, hasOk: errs.length === 0 };
    const error = isObject && reach === "fields" ? readError(type) : undefined;
    if (error) return { found: error, isOnlyResults: false, hasOk: false };
    const parts = type.isUnionType()
      ? type.getTypes().map((member) => read(member, reach, depth))
      : (isObject ? innerTypes(type, reach) : []).map((inner) => read(inner, reach, depth + 1));
    return {
      found: [...new Set(parts.flatMap((part) => part.found))],
      isOnlyResults: parts.length > 0 && parts.every((part) => part.isOnlyResults),
      hasOk: parts.some((part) => part.hasOk),
    };
  }

  function read(type: Type, reach: Reach, depth = 0): Contents {
    const key = `${type.id} ${reach} ${depth}`;
    const contents = cache.get(key) ?? readAnew(type, reach, depth);
    cache.set(key, contents);
    return contents;
  }

  function namesOf({ error }: Found): string[] {
    const literals = names.get(error.id) ?? literalNames(error);
    names.set(error.id, literals.length > 0 ? literals : [checker.typeToString(error)]);
    return names.get(error.id) ?? [];
  }

  function toErrors(found: readonly Found[]): Errors | undefined {
    if (found.length === 0) return;
    return {
      // Most are cleared by another test, and their names are never needed.
      get names() {
        return [...new Set(found.flatMap(namesOf))].sort();
      },
      areMishaps: found.some(({ isMishaps }) => isMishaps),
    };
  }

  return {
    errorsIn: (type, reach) => toErrors(read(type, reach).found),
    privateErrorsIn(type) {
      const contents = read(type, "fields");
      // Without a catalog, an app's error response may be an Err that it makes for that: `c.json(NotFound(), 404)`.
      const found = contents.found.filter(
        ({ error, isMishaps }) => isMishaps || contents.hasOk || hasCause(error),
      );
      const errors = found.filter(({ isInResult }) => isInResult).map(({ error }) => error);
      // What has passed the catalog may always be the masked error, and never has a cause.
      const arePublic = errors.some((error) => error.getProperty("errorId")) && !errors.some(hasCause);
      return toErrors(arePublic ? found.filter(({ isInResult }) => !isInResult) : found);
    },
    isAlwaysResult: (type) => read(type, "value").isOnlyResults,
  };
}
