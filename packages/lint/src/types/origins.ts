// Where a function, a class or a component is declared. A library is known by that, and never by a name alone.
import type { Node, SourceFile } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Project, SymbolFlags, type Type, type Symbol as TypeSymbol } from "typescript/sync";
import { packageOf } from "./packages.ts";

export type Origin = {
  readonly package: string | undefined;
  /** The name that the package gives it, whatever it is imported as. */
  readonly name: string | undefined;
  /** For a method, the name of its object's type. */
  readonly receiver?: string | undefined;
};

export type Origins = {
  /** The origin of what a call calls, or of the type that a node names. */
  originOf(node: Node): Origin;
  originOfType(type: Type): Origin;
  /** The file that declares what a name stands for. */
  fileOf(name: Node): SourceFile | undefined;
};

function originOfType(type: Type): Origin {
  const symbol = type.getAliasSymbol() ?? type.getSymbol();
  const path = symbol?.declarations[0]?.path;
  return { package: path && packageOf(path), name: symbol?.name };
}

export function createOrigins({ checker, program }: Project): Origins {
  function symbolAt(name: Node): TypeSymbol | undefined {
    const symbol = checker.getSymbolAtLocation(name);
    return symbol && symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  }

  /** Prisma generates its client into the app's own package. */
  function isPrismaClient(path: string): boolean {
    const imports = program.getSourceFile(path)?.imports ?? [];
    return imports.some(
      (node) => is.isStringLiteral(node) && /^(@prisma\/client|\.)\/runtime\//.test(node.text),
    );
  }

  return {
    originOfType,
    originOf(node) {
      if (!is.isCallExpression(node) && !is.isNewExpression(node))
        return originOfType(checker.getTypeAtLocation(node));
      const callee = node.expression;
      const isMethod = is.isPropertyAccessExpression(callee);
      const name = isMethod ? callee.name.text : symbolAt(callee)?.name;
      const path = checker.getResolvedSignature(node)?.declaration?.path;
      return {
        package:
          path && (name === "$transaction" && isPrismaClient(path) ? "@prisma/client" : packageOf(path)),
        name,
        receiver: isMethod ? checker.getTypeAtLocation(callee.expression).getSymbol()?.name : undefined,
      };
    },
    fileOf(name) {
      const path = symbolAt(name)?.declarations[0]?.path;
      return path && program.getSourceFile(path);
    },
  };
}
