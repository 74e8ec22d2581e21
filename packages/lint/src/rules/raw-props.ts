// no-raw-result: a Result that a server component gives to a client component, which React sends to the browser.
import { type Node, SyntaxKind } from "typescript/ast";
import * as is from "typescript/ast/is";
import { hasDirective } from "../syntax/modules.ts";
import { calleeName, keyOf } from "../syntax/usage.ts";
import { contains, findAncestor, hasModifier, isFunction, type Syntax } from "../syntax/variables.ts";
import { dependsOn } from "../types/packages.ts";
import { toRawMessage } from "./caller-kinds.ts";
import { type Candidate, toViolation } from "./candidate.ts";

const SERVER_COMPONENT_FRAMEWORKS = ["next", "waku", "@vitejs/plugin-rsc"];

const MESSAGE = toRawMessage(
  "This client component is given a raw Result or error",
  "Pass the data, from `errors.unwrap`, or what an `errors.action` returns.",
);

/** A hook or an event handler, which only code that runs in the browser can have. */
function needsBrowser(node: Node): boolean {
  if (is.isJsxAttribute(node)) return /^on[A-Z]/.test(keyOf(node) ?? "");
  return is.isCallExpression(node) && /^use[A-Z]/.test(calleeName(node));
}

/**
 * A file with no directive runs wherever its importer does. Only a server component can be async.
 * Any other component counts as one too, unless its file needs the browser, or the value is one of its own props.
 */
function isOnServer(value: Node, syntax: Syntax, mayBeServerFile: boolean): boolean {
  const isComponent = (node: Node): boolean => isFunction(node) && !findAncestor(node, isFunction);
  const component = findAncestor(value, isComponent);
  if (component && hasModifier(component, SyntaxKind.AsyncKeyword)) return true;
  const isProp = (node: Node): boolean => {
    const name = syntax.variableOf(node)?.name;
    return Boolean(name && findAncestor(name, is.isParameterDeclaration));
  };
  return mayBeServerFile && (is.isCallExpression(value) || !contains(value, isProp));
}

function valueOfProp(prop: Node): Node | undefined {
  if (is.isJsxSpreadAttribute(prop)) return prop.expression;
  const value = is.isJsxAttribute(prop) ? prop.initializer : undefined;
  return value && is.isJsxExpression(value) ? value.expression : undefined;
}

export function findRawProps(syntax: Syntax): Candidate[] {
  if (hasDirective(syntax.source, "use client")) return [];
  const mayBeServerFile =
    dependsOn(syntax.source.fileName, SERVER_COMPONENT_FRAMEWORKS) && !syntax.nodes.some(needsBrowser);
  return syntax.nodes.flatMap((element): Candidate[] => {
    if (!is.isJsxOpeningLikeElement(element) || /^[a-z][\w-]*$/.test(element.tagName.getText())) return [];
    return [...element.attributes.properties]
      .flatMap((prop) => valueOfProp(prop) ?? [])
      .filter((node) => !isFunction(node) && isOnServer(node, syntax, mayBeServerFile))
      .map((node) => ({
        node,
        check: (type, types) =>
          hasDirective(types.fileOf(element.tagName), "use client")
            ? toViolation(types.privateErrorsIn(type), MESSAGE)
            : undefined,
      }));
  });
}
