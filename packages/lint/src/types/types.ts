// All that the rules may ask the compiler.
import type { Expression, Node } from "typescript/ast";
import { type Project, type Signature, type Type, TypeFlags } from "typescript/sync";
import { createOrigins, type Origins } from "./origins.ts";
import { packageOf } from "./packages.ts";
import { createResults, membersOf, type Results } from "./results.ts";

export type Types = Results &
  Origins & {
    at(node: Node): Type;
    /** What calling a value of this type gives. */
    returned(type: Type): Type | undefined;
    /** The type of a function's first parameter. */
    firstParameter(type: Type): Type | undefined;
    /** The package that declares a function's type. */
    packageOfFunction(type: Type): string | undefined;
    /** Whether a function stands where one that returns `void` is asked for. */
    isReturnIgnored(node: Node): boolean;
  };

function signaturesOf(type: Type): readonly Signature[] {
  const isObject = ({ flags }: Type): boolean => Boolean(flags & (TypeFlags.Object | TypeFlags.Intersection));
  return membersOf(type).flatMap((member) => (isObject(member) ? member.getCallSignatures() : []));
}

function createTypes(project: Project): Types {
  const { checker } = project;
  return {
    ...createResults(project),
    ...createOrigins(project),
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
      const signatures = expected ? signaturesOf(expected) : [];
      return signatures.length > 0 && signatures.every((one) => one.getReturnType().flags & TypeFlags.Void);
    },
  };
}

const byProject = new WeakMap<Project, Types>();

export function typesOf(project: Project): Types {
  const types = byProject.get(project) ?? createTypes(project);
  byProject.set(project, types);
  return types;
}
