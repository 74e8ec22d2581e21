// no-raw-result: a Result, or its error, that leaves the server without the catalog.
import {
  type BinaryExpression,
  type CallExpression,
  type NewExpression,
  type Node,
  type PropertyAssignment,
  SyntaxKind,
} from "typescript/ast";
import * as is from "typescript/ast/is";
import { definitionOf, functionsUnder } from "../syntax/modules.ts";
import { calleeName, keyOf, outermost, receiverOf, skipWrappers } from "../syntax/usage.ts";
import type { Syntax } from "../syntax/variables.ts";
import type { Types } from "../types/types.ts";
import { toRawMessage } from "./caller-kinds.ts";
import { type Candidate, type Message, toViolation } from "./candidate.ts";
import { isInAdapter } from "./raw-data.ts";

const ACTION = toRawMessage(
  "This server action returns a raw Result or error",
  "Wrap it in `errors.action`, from @mishap/next.",
);
const RESOLVER = toRawMessage(
  "This resolver returns a raw Result or error",
  "Wrap the procedure in `errors.handle`.",
);

const BODY = toRawMessage(
  "`body` is given a raw Result or error",
  "Give it the data, from `unwrap`. The Koa recipe in docs/fetch.md has a middleware that sends what that throws.",
);
const REPLY_TEXT = toRawMessage(
  "This reply's text is a raw Result or error",
  "Get the data with `tasks.run`, or a Result with public errors with `tasks.result`, from @mishap/task.",
);

/** Packages with a `json`, `data` or `fail` function that makes a response. */
const RESPONSE_MAKERS = ["@sveltejs/kit", "react-router"];

/** The check for a function whose return value is sent to a client. */
function checkSent(message: Message): Candidate["check"] {
  return (type, types) => {
    const returned = types.returned(type);
    return toViolation(returned && types.privateErrorsIn(returned), message);
  };
}

function checkValue(message: Message): Candidate["check"] {
  return (type, types) => toViolation(types.privateErrorsIn(type), message);
}

function only(test: (types: Types) => unknown, check: Candidate["check"]): Candidate["check"] {
  return (type, types) => (test(types) ? check(type, types) : undefined);
}

/** Whether a built procedure is given to a function, which is taken to be `handle`. */
function isHandled(node: Node, syntax: Syntax): boolean {
  const { parent } = outermost(node);
  if (is.isCallExpression(parent)) return true;
  return (
    is.isVariableDeclaration(parent) &&
    (syntax.variableOf(parent.name)?.uses.some((use) => is.isCallExpression(use.parent)) ?? false)
  );
}

function checkResolver(call: CallExpression, syntax: Syntax): Candidate[] {
  const [receiver, [node, ...rest]] = [receiverOf(call), call.arguments];
  if (!/^(query|mutation|subscription)$/.test(calleeName(call)) || !receiver || !node) return [];
  if (rest.length > 0 || isHandled(call, syntax)) return [];
  return [{ node, check: only((types) => types.at(receiver).getProperty("_def"), checkSent(RESOLVER)) }];
}

/** `value`, in `JSON.stringify(value)`. A replacer may leave out what is private. */
function stringified(body: Node, syntax: Syntax): Node | undefined {
  const call = definitionOf(body, syntax);
  if (
    !is.isCallExpression(call) ||
    calleeName(call) !== "stringify" ||
    receiverOf(call)?.getText() !== "JSON"
  )
    return;
  const [value, replacer] = call.arguments;
  const keepsAll =
    !replacer || replacer.kind === SyntaxKind.NullKeyword || replacer.getText() === "undefined";
  return keepsAll ? value : undefined;
}

function checkResponse(call: CallExpression | NewExpression, syntax: Syntax): Candidate[] {
  const [name, receiver] = [calleeName(call), receiverOf(call)];
  // SvelteKit's `fail` takes the status first.
  const body = call.arguments?.[name === "fail" ? 1 : 0];
  const takesValue = /^(jsonp?|send|data|fail)$/.test(name);
  const takesText = takesValue || /^((Next)?Response|end|write|text|body)$/.test(name);
  const node = body && takesText ? (stringified(body, syntax) ?? (takesValue ? body : undefined)) : undefined;
  if (!node || is.isStringLiteral(skipWrappers(node))) return [];

  function makesResponse(types: Types): unknown {
    if (is.isNewExpression(call)) return true;
    if (!receiver) {
      // An adapter looks for Results inside what `data` and `fail` give. `json` turns them into text first.
      const isMaker = RESPONSE_MAKERS.includes(types.declarationOf(call).package ?? "");
      return isMaker && (name === "json" || !isInAdapter(call, syntax, types));
    }
    const type = types.at(receiver);
    return type.getProperty("redirect") ?? type.getProperty("writeHead");
  }
  const message = toRawMessage(
    `\`${name}\` is given a raw Result or error`,
    name === "fail"
      ? "Return the Result from an action in `errors.action`, from @mishap/fetch."
      : "Return the Result from a handler in `errors.handle`, or give it to `errors.respond`.",
  );
  return [{ node, check: only(makesResponse, checkValue(message)) }];
}

/** `ctx.body = result` in Koa, whose context has `redirect` as other frameworks' responses do. */
function checkBodyAssignment({ left, operatorToken, right }: BinaryExpression, syntax: Syntax): Candidate[] {
  if (
    operatorToken.kind !== SyntaxKind.EqualsToken ||
    !is.isPropertyAccessExpression(left) ||
    left.name.text !== "body"
  )
    return [];
  const isContext = (types: Types): unknown => types.at(left.expression).getProperty("redirect");
  return [{ node: stringified(right, syntax) ?? right, check: only(isContext, checkValue(BODY)) }];
}

/** A host's reply that is a plain object: Lambda's `{ statusCode, body }`, or MCP's `{ type: "text", text }`. */
function checkReplyText(property: PropertyAssignment, syntax: Syntax): Candidate[] {
  const key = keyOf(property);
  const node = key === "body" || key === "text" ? stringified(property.initializer, syntax) : undefined;
  if (!node || !is.isObjectLiteralExpression(property.parent)) return [];
  const isReply = property.parent.properties.some((sibling) =>
    key === "body" ? keyOf(sibling) === "statusCode" : /^type: ["']text["']/.test(sibling.getText()),
  );
  return isReply ? [{ node, check: checkValue(REPLY_TEXT) }] : [];
}

export function findRaw(syntax: Syntax): Candidate[] {
  return [
    ...functionsUnder("use server", syntax).map((action) => ({ ...action, check: checkSent(ACTION) })),
    ...syntax.nodes.flatMap((node) => {
      if (is.isBinaryExpression(node)) return checkBodyAssignment(node, syntax);
      if (is.isPropertyAssignment(node)) return checkReplyText(node, syntax);
      if (is.isNewExpression(node)) return checkResponse(node, syntax);
      return is.isCallExpression(node)
        ? [...checkResponse(node, syntax), ...checkResolver(node, syntax)]
        : [];
    }),
  ];
}
