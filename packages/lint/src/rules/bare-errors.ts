// no-result-as-success: a failure that is returned as data, such as `return error` where `return Err(error)` was meant.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import { codeOf, decoratorsOf } from "../syntax/callbacks.ts";
import { nameOf, returnsOf } from "../syntax/modules.ts";
import { branchesOf, calleeName, keyOf } from "../syntax/usage.ts";
import { isFunction, type Syntax } from "../syntax/variables.ts";
import type { Errors } from "../types/results.ts";
import type { Types } from "../types/types.ts";
import { type Candidate, type Message, toViolation } from "./candidate.ts";

const MESSAGE: Message = {
  rule: "no-result-as-success",
  problem: "This returns an error that is not in an `Err`",
  advice: "Return `Err(error)`, or the Result that the error came from.",
  foreignAdvice: "Return the Result that the error came from.",
};

const RESULT_IN_OK: Message = {
  rule: "no-result-as-success",
  problem: "This wraps a Result in `Ok`",
  advice: "Return the Result itself.",
};

/** Mishap's functions that take any other return of their callback for data. `Throwing` is a type's name. */
const DATA_BY_DEFAULT: Record<string, RegExp> = {
  "@mishap/core": /^(gen|Throwing)$/,
  "@mishap/nest": /^RollbackOnErr$/,
};

/** The Result that an expression is the error of: `result` for `result.error`, or the pattern in `const { error } =`. */
function resultOf(node: Node, syntax: Syntax): Node | undefined {
  if (is.isPropertyAccessExpression(node)) return node.name.text === "error" ? node.expression : undefined;
  const element = syntax.variableOf(node)?.name.parent;
  return element && is.isBindingElement(element) && keyOf(element) === "error" ? element.parent : undefined;
}

/** `error`, in `Ok(error)`, `{ error }` and `Ok({ error })`. Data that has other fields too may hold an error on purpose. */
function contentOf(node: Node): Node {
  if (is.isCallExpression(node) && calleeName(node) === "Ok" && node.arguments[0])
    return contentOf(node.arguments[0]);
  const [only, ...others] = is.isObjectLiteralExpression(node) ? node.properties : [];
  if (!only || others.length > 0 || keyOf(only) !== "error") return node;
  return is.isPropertyAssignment(only) ? only.initializer : nameOf(only);
}

/** An error of Mishap's is known by its type. Any other, such as a string, is known by the Result that it came from. */
function bareErrorsAt(returned: Node, syntax: Syntax, types: Types): Errors | undefined {
  const node = contentOf(returned);
  const type = types.at(node);
  const result = !types.isNull(type) && resultOf(node, syntax);
  return types.bareErrorsIn(type) ?? (result ? types.errorsIn(types.at(result), "value") : undefined);
}

/** `work` is a function that `callee` gets, as an argument or as a decorated method. */
function checkWork(work: Node, callee: Node, syntax: Syntax): Candidate[] {
  const code = codeOf(work, syntax);
  const places = isFunction(code) ? returnsOf(code).flatMap(branchesOf) : [work];
  return places.map((place) => ({
    node: callee,
    shownAt: place,
    check(type, types) {
      const declaration = types.declarationOfType(type);
      if (!DATA_BY_DEFAULT[declaration.package ?? ""]?.test(declaration.name ?? "")) return;
      if (place !== work) return toViolation(bareErrorsAt(place, syntax, types), MESSAGE);
      const returned = types.returned(types.at(work));
      return toViolation(returned && types.bareErrorsIn(returned), MESSAGE);
    },
  }));
}

/** A function that returns `Ok` in one place is meant to return a Result in the others too. */
function checkMixedReturns(fn: Node, syntax: Syntax): Candidate[] {
  const returns = returnsOf(fn).flatMap(branchesOf);
  if (returns.length < 2) return [];
  return returns
    .filter((node) => resultOf(node, syntax))
    .map((node) => ({
      node,
      check: (_, types) =>
        returns.some((other) => types.mayBeOk(types.at(other)))
          ? toViolation(bareErrorsAt(node, syntax, types), MESSAGE)
          : undefined,
    }));
}

/** `return Ok(await save())` is a success, whatever `save` gives. */
function checkResultInOk(fn: Node): Candidate[] {
  return returnsOf(fn)
    .flatMap(branchesOf)
    .flatMap((node) => (is.isCallExpression(node) && calleeName(node) === "Ok" ? [...node.arguments] : []))
    .filter((node) => !is.isObjectLiteralExpression(node))
    .map((node) => ({
      node,
      check(type, types) {
        const errors = types.errorsIn(type, "value");
        // A Result of another library's may be stored data.
        return errors?.areFromMishap && types.isAlwaysResult(type)
          ? toViolation(errors, RESULT_IN_OK)
          : undefined;
      },
    }));
}

function checkCall(call: Node, syntax: Syntax): Candidate[] {
  const [work] = is.isCallExpression(call) ? call.arguments : [];
  if (!work || !is.isCallExpression(call)) return [];
  // `throwing` is a parameter, and may have any name. So may an import of `gen`, whose argument is a generator.
  const mayBeKnown =
    calleeName(call) === "gen" ||
    (is.isFunctionExpression(work) && work.asteriskToken) ||
    is.isParameterDeclaration(syntax.variableOf(call.expression)?.name.parent ?? call);
  return mayBeKnown ? checkWork(work, call.expression, syntax) : [];
}

function checkMethod(method: Node, syntax: Syntax): Candidate[] {
  return decoratorsOf(method)
    .filter(is.isCallExpression)
    .filter((decorator) => decorator.arguments.length > 0)
    .flatMap((decorator) => checkWork(nameOf(method), decorator.expression, syntax));
}

export function findBareErrors(syntax: Syntax): Candidate[] {
  return syntax.nodes.flatMap((node) =>
    isFunction(node)
      ? [...checkMixedReturns(node, syntax), ...checkResultInOk(node), ...checkMethod(node, syntax)]
      : checkCall(node, syntax),
  );
}
