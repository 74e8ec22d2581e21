// All that the rules may ask the compiler.
import type { Expression, Node } from "typescript/ast";
import { ObjectFlags, type Project, type Signature, type Type, TypeFlags } from "typescript/sync";
import { createDeclarations, type Declarations } from "./declarations.ts";
import { packageOf } from "./packages.ts";
import { createResults, membersOf, type Results } from "./results.ts";

export type Types = Results &
  Declarations & {
    at(node: Node): Type;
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
  const { checker } = project;
  const parameters = new Map<string, boolean>();
  return {
    ...createResults(project),
    ...createDeclarations(project),
    at: (node) => checker.getTypeAtLocation(node),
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
