// Where a function, a class or a component is declared. This identifies a library, since an app may use the same names.
import type { Node, SourceFile } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Project, SymbolFlags, type Type, type Symbol as TypeSymbol } from "typescript/sync";
import { packageOf } from "./packages.ts";

export type Declaration = {
  readonly package: string | undefined;
  /** The name that the package gives it, whatever it is imported as. */
  readonly name: string | undefined;
  /** For a method, the name of its object's type. */
  readonly receiver?: string | undefined;
};

export type Declarations = {
  /** Where a call's function is declared, or the type that any other node names. */
  declarationOf(node: Node): Declaration;
  declarationOfType(type: Type): Declaration;
  /** The file that declares what a name stands for. */
  fileOf(name: Node): SourceFile | undefined;
};

/** A bundler numbers a name that it meets twice in a package's declarations: `tool$1`. */
const nameOf = (symbol: TypeSymbol | undefined): string | undefined => symbol?.name.replace(/\$\d+$/, "");

function declarationOfType(type: Type): Declaration {
  const symbol = type.getAliasSymbol() ?? type.getSymbol();
  const path = symbol?.declarations[0]?.path;
  return { package: path && packageOf(path), name: nameOf(symbol) };
}

export function createDeclarations({ checker, program }: Project): Declarations {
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
    declarationOfType,
    declarationOf(node) {
      if (!is.isCallExpression(node) && !is.isNewExpression(node))
        return declarationOfType(checker.getTypeAtLocation(node));
      const callee = node.expression;
      const isMethod = is.isPropertyAccessExpression(callee);
      const name = isMethod ? callee.name.text : nameOf(symbolAt(callee));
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
