// All that the rules may ask the compiler.
import { existsSync, readFileSync } from "node:fs";
import type { Expression, Node, SourceFile } from "typescript/ast";
import { ObjectFlags, type Project, type Signature, type Type, TypeFlags } from "typescript/sync";
import { createDeclarations, type Declarations } from "./declarations.ts";
import { isOwnSource, packageOf } from "./packages.ts";
import { createResults, isNull, membersOf, type Results } from "./results.ts";

export type Types = Results &
  Declarations & {
    at(node: Node): Type;
    isNull(type: Type): boolean;
    isCallable(type: Type): boolean;
    /** Whether a value, or its promise, is `any`. */
    isAny(type: Type): boolean;
    /** The app's own files that contain a text. */
    ownFilesWith(text: string): SourceFile[];
    /** The type of the first field that a type inherits from a package. */
    fieldDeclaredBy(type: Type, from: string): Type | undefined;
    /** The code of a function that the app declares itself, if it takes a function at this index. */
    ownFunction(callee: Type, index: number): Node | undefined;
    /** What calling a value of this type gives. */
    returned(type: Type): Type | undefined;
    /** The type of a function's first parameter. */
    firstParameter(type: Type): Type | undefined;
    /** The package that declares a function's type. */
    packageOfFunction(type: Type): string | undefined;
    /** Whether a function is passed where the expected type returns `void`. */
    isReturnIgnored(node: Node): boolean;
    /** Whether some overload of a callee may expect a `void` function at this index. */
    mayIgnoreReturnAt(callee: Type, index: number): boolean;
  };

/** Saves a request for each literal, list and promise: if a generic type is not callable, neither are its instances. */
function mayBeCallable(type: Type): boolean {
  if (type.isTypeReference()) return type.getTarget().getCallSignatures().length > 0;
  if (type.isObjectType()) return !(type.objectFlags & ObjectFlags.ObjectLiteral);
  return Boolean(type.flags & TypeFlags.Intersection);
}

function signaturesOf(type: Type): readonly Signature[] {
  return membersOf(type).flatMap((member) => (mayBeCallable(member) ? member.getCallSignatures() : []));
}

function returnsVoid(type: Type): boolean {
  const signatures = signaturesOf(type);
  return signatures.length > 0 && signatures.every((one) => one.getReturnType().flags & TypeFlags.Void);
}

/** Types that depend on another argument, as a listener's type depends on the name of its event. */
const DEPENDENT = TypeFlags.Conditional | TypeFlags.IndexedAccess;

function createTypes(project: Project): Types {
  const { checker, program } = project;
  let ownFiles: { path: string; text: string }[] | undefined;
  const parameters = new Map<string, boolean>();
  return {
    ...createResults(project),
    ...createDeclarations(project),
    at: (node) => checker.getTypeAtLocation(node),
    isNull,
    isCallable: (type) => signaturesOf(type).length > 0,
    isAny: (type) => Boolean((checker.getAwaitedType(type) ?? type).flags & TypeFlags.Any),
    ownFilesWith(text) {
      // Read from disk, since to get every file from the compiler would cost a request each. A new one may be unsaved.
      ownFiles ??= program
        .getSourceFileNames()
        .filter((path) => isOwnSource(path) && existsSync(path))
        .map((path) => ({ path, text: readFileSync(path, "utf8") }));
      return ownFiles.flatMap((file) => (file.text.includes(text) && program.getSourceFile(file.path)) || []);
    },
    fieldDeclaredBy(type, from) {
      const field = type
        .getProperties()
        .find(({ declarations: [first] }) => first && packageOf(first.path) === from);
      return field && checker.getTypeOfSymbol(field);
    },
    ownFunction(callee, index) {
      const [signature] = signaturesOf(callee);
      if (!signature?.declaration || !isOwnSource(signature.declaration.path)) return;
      const takesFunction = signaturesOf(checker.getParameterType(signature, index)).length > 0;
      return takesFunction ? signature.declaration.resolve() : undefined;
    },
    returned: (type) => signaturesOf(type)[0]?.getReturnType(),
    firstParameter(type) {
      const parameter = signaturesOf(type)[0]?.getParameters()[0];
      return parameter && checker.getTypeOfSymbol(parameter);
    },
    packageOfFunction(type) {
      const path = signaturesOf(type)[0]?.declaration?.path;
      return path && packageOf(path);
    },
    isReturnIgnored(node) {
      const expected = checker.getContextualType(node as Expression);
      return expected !== undefined && returnsVoid(expected);
    },
    mayIgnoreReturnAt(callee, index) {
      const key = `${callee.id} ${index}`;
      const mayIgnore =
        parameters.get(key) ??
        signaturesOf(callee).some((signature) => {
          const expected = checker.getParameterType(signature, index);
          return membersOf(expected).some(({ flags }) => flags & DEPENDENT) || returnsVoid(expected);
        });
      parameters.set(key, mayIgnore);
      return mayIgnore;
    },
  };
}

const byProject = new WeakMap<Project, Types>();

export function typesOf(project: Project): Types {
  const types = byProject.get(project) ?? createTypes(project);
  byProject.set(project, types);
  return types;
}
