// Reads Results in types. They are recognised by shape, since an inferred union has no name.
import { isTypeAliasDeclaration } from "typescript/ast/is";
import { type Project, type Type, TypeFlags } from "typescript/sync";
import { findAncestor } from "../syntax/variables.ts";
import { isOwnSource, packageOf } from "./packages.ts";

/** The errors that a finding is about. */
export type Errors = {
  readonly names: readonly string[];
  /** Whether Mishap made them, so that advice may name Mishap's functions. */
  readonly areFromMishap: boolean;
};

/** How far to look: at the value or its promise, also into lists and streams, or also into fields. */
export type SearchIn = "value" | "lists" | "fields";

export type Results = {
  /** The errors of the Results in a type, if there are any. */
  errorsIn(type: Type, searchIn: SearchIn): Errors | undefined;
  /** The errors anywhere in a type that have not passed a catalog, in a Result or not. */
  privateErrorsIn(type: Type): Errors | undefined;
  /** The errors of Mishap's that a value, or its promise, is itself: with no `Err` around them. */
  bareErrorsIn(type: Type): Errors | undefined;
  /** The private errors of Mishap's that are in a value's data or fields, with no `Err` around them. */
  errorsInData(type: Type): Errors | undefined;
  /** Whether a value, or its promise, may be an `Ok`. */
  mayBeOk(type: Type): boolean;
  /** Whether every value of a type is a Result or a promise of one. */
  isAlwaysResult(type: Type): boolean;
};

type Found = { readonly error: Type; readonly isFromMishap: boolean; readonly isInResult: boolean };

type Contents = {
  readonly found: readonly Found[];
  readonly isOnlyResults: boolean;
  readonly hasOk: boolean;
};

const CORE = "@mishap/core";
/** Their `Err` counts whatever it holds. Any other `{ data, error }` counts only with a tagged error, or a caught one. */
const RESULT_LIBRARIES = [CORE, "wellcrafted"];
const BUILT_IN = /^Unexpected$|^(Validation|Request|Flow)\./;
const PROMISES = /^Promise(Like)?$/;
const LISTS = /^(Readonly)?(Array|Set|Map)$|Generator$|Itera(ble|tor)$|^PromiseFulfilledResult$/;
const MAX_DEPTH = 5;

export const membersOf = (type: Type): readonly Type[] => (type.isUnionType() ? type.getTypes() : [type]);
export const isNull = (type: Type | undefined): boolean => Boolean(type && type.flags & TypeFlags.Null);
const hasCause = (error: Type): boolean => Boolean(error.getProperty("cause"));

const PRIMITIVE =
  TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BooleanLike | TypeFlags.Null | TypeFlags.Undefined;

/** What a `catch` gives, as in an app's own `tryCatch`: an `Error`, or `unknown`. */
const isCaught = (error: Type): boolean =>
  Boolean(error.flags & TypeFlags.Unknown || error.getProperty("stack"));

function isContainer(type: Type): boolean {
  const name = type.isTypeReference() ? (type.getSymbol()?.name ?? "") : "";
  return PROMISES.test(name) || LISTS.test(name);
}

const fileOfField = (type: Type, name: string): string | undefined =>
  type.getProperty(name)?.declarations[0]?.path;

function packageOfField(type: Type, name: string): string {
  const path = fileOfField(type, name);
  return (path && packageOf(path)) ?? "";
}

/** `defineErrors` gives an error its `name` in core's type `AllFields`, or `Named` in core 0.2. A public error gets it elsewhere. */
function isFromDefineErrors(error: Type): boolean {
  const name =
    packageOfField(error, "name") === CORE && error.getProperty("name")?.declarations[0]?.resolve();
  const alias = name && findAncestor(name, isTypeAliasDeclaration);
  return Boolean(alias && isTypeAliasDeclaration(alias) && /^(AllFields|Named)\b/.test(alias.name.text));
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

  /** A type that only extends `TaggedError` does not count: an event has a `name` and a `message` too. */
  function isMishapError(type: Type): boolean {
    if (packageOfField(type, "name") !== CORE) return false;
    return isFromDefineErrors(type) || literalNames(type).some((name) => BUILT_IN.test(name));
  }

  /** The errors of an `Err`, none for an `Ok`, and `undefined` for anything else. */
  function readResult(type: Type): Found[] | undefined {
    const error = type.getProperty("data") && fieldOf(type, "error");
    if (!error) return;
    if (isNull(error) || error.flags & TypeFlags.Never) return [];
    if (!isNull(fieldOf(type, "data"))) return;
    const library = packageOfField(type, "error");
    const errors = membersOf(error);
    // A library's `{ data, error: Error }` is left out: with Supabase, for one, it is usual to take only `data`.
    const isOwn = isOwnSource(fileOfField(type, "error") ?? "");
    const counts = (one: Type): boolean => isTagged(one) || (isOwn && isCaught(one));
    if (!RESULT_LIBRARIES.includes(library) && !errors.every(counts)) return;
    return errors.map((one) => ({ error: one, isFromMishap: library === CORE, isInResult: true }));
  }

  /** An error that was taken out of its Result. Another library's is surely private only if it has a `cause`. */
  function readError(error: Type): Found[] | undefined {
    if (!isTagged(error)) return;
    const isFromMishap = isFromDefineErrors(error) || (hasCause(error) && isMishapError(error));
    return isFromMishap || hasCause(error) ? [{ error, isFromMishap, isInResult: false }] : undefined;
  }

  function innerTypes(type: Type, searchIn: SearchIn): readonly Type[] {
    const name = type.getSymbol()?.name ?? "";
    const isList = searchIn !== "value" && (LISTS.test(name) || type.isTupleType());
    if (type.isTypeReference() && (isList || PROMISES.test(name))) return checker.getTypeArguments(type);
    // A value with `toJSON` decides itself what is sent, and a type with many fields is a service rather than data.
    const isData =
      searchIn === "fields" &&
      (/^__(object|type)$/.test(name) || (type.isClassOrInterface() && !type.getProperty("toJSON")));
    if (!isData) return [];
    const properties = type.getProperties();
    const values = checker.getIndexInfosOfType(type).map(({ valueType }) => valueType);
    return properties.length > 0 && properties.length <= 50
      ? [...values, ...checker.getTypeOfSymbol(properties)]
      : values;
  }

  function readUncached(type: Type, searchIn: SearchIn, depth: number): Contents {
    const isObject = type.flags & (TypeFlags.Object | TypeFlags.Intersection) && depth <= MAX_DEPTH;
    const errs = isObject && !isContainer(type) ? readResult(type) : undefined;
    if (errs) {
      const data = errs.length === 0 && searchIn === "fields" ? fieldOf(type, "data") : undefined;
      const found = data ? read(data, searchIn, depth + 1).found : errs;
      return { found, isOnlyResults: true, hasOk: errs.length === 0 };
    }
    const error = isObject && searchIn === "fields" ? readError(type) : undefined;
    if (error) return { found: error, isOnlyResults: false, hasOk: false };
    const parts = type.isUnionType()
      ? type.getTypes().map((member) => read(member, searchIn, depth))
      : (isObject ? innerTypes(type, searchIn) : []).map((inner) => read(inner, searchIn, depth + 1));
    return {
      found: [...new Set(parts.flatMap((part) => part.found))],
      isOnlyResults: parts.length > 0 && parts.every((part) => part.isOnlyResults),
      hasOk: parts.some((part) => part.hasOk),
    };
  }

  function read(type: Type, searchIn: SearchIn, depth = 0): Contents {
    const key = `${type.id} ${searchIn} ${depth}`;
    const contents = cache.get(key) ?? readUncached(type, searchIn, depth);
    cache.set(key, contents);
    return contents;
  }

  /** The members of a union, and of the promises in it. */
  function valuesOf(type: Type): readonly Type[] {
    return membersOf(type).flatMap((one) =>
      isContainer(one) ? innerTypes(one, "value").flatMap(valuesOf) : [one],
    );
  }

  /** Whether an error is only what its author wrote out: `Err("Wrong password")`, or `Err({ field, message })`. */
  function isWrittenOut(error: Type): boolean {
    const isPrimitive = (type: Type): boolean => membersOf(type).every(({ flags }) => flags & PRIMITIVE);
    if (isPrimitive(error)) return true;
    const isLiteral = error.getSymbol()?.name === "__object" && !error.getProperty("name");
    return isLiteral && checker.getTypeOfSymbol(error.getProperties()).every(isPrimitive);
  }

  function mayBePrivate({ error, isFromMishap }: Found, hasOk: boolean): boolean {
    if (isWrittenOut(error)) return false;
    // Without a catalog, an app's error response may be an Err that it makes for that: `c.json(NotFound(), 404)`.
    return isFromMishap || hasOk || hasCause(error);
  }

  function namesOf({ error }: Found): string[] {
    const literals = names.get(error.id) ?? literalNames(error);
    names.set(error.id, literals.length > 0 ? literals : [checker.typeToString(error)]);
    return names.get(error.id) ?? [];
  }

  function toErrors(found: readonly Found[]): Errors | undefined {
    if (found.length === 0) return;
    return {
      // Lazy, because most candidates turn out to be no finding, and names cost requests to the compiler.
      get names() {
        return [...new Set(found.flatMap(namesOf))].sort();
      },
      areFromMishap: found.some(({ isFromMishap }) => isFromMishap),
    };
  }

  return {
    errorsIn: (type, searchIn) => toErrors(read(type, searchIn).found),
    privateErrorsIn(type) {
      const contents = read(type, "fields");
      const found = contents.found.filter((one) => mayBePrivate(one, contents.hasOk));
      const errors = found.filter(({ isInResult }) => isInResult).map(({ error }) => error);
      // A union of public errors always includes the masked one, with its `errorId`, and none of them has a `cause`.
      // If the work's type is `any`, all that is left of that union is a rejection.
      const isRejection = (error: Type): boolean => literalNames(error).includes("Request.Rejected");
      const arePublic =
        (errors.some((error) => error.getProperty("errorId")) || errors.every(isRejection)) &&
        !errors.some(hasCause);
      return toErrors(arePublic ? found.filter(({ isInResult }) => !isInResult) : found);
    },
    bareErrorsIn(type) {
      const errors = valuesOf(type).filter(isMishapError);
      return toErrors(errors.map((error) => ({ error, isFromMishap: true, isInResult: false })));
    },
    errorsInData(type) {
      // An adapter takes an error that is the whole return value for a failure.
      const found = valuesOf(type).flatMap((one) => (readError(one) ? [] : read(one, "fields").found));
      return toErrors(found.filter(({ isFromMishap, isInResult }) => isFromMishap && !isInResult));
    },
    mayBeOk: (type) => read(type, "value").hasOk,
    isAlwaysResult: (type) => read(type, "value").isOnlyResults,
  };
}
