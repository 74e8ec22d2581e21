// graphql-js and scalar libraries quote the input that they refuse, which may hold a password.

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/.source;

/** Each row finds a quoted value in a message, and says what stays. All rows run, in this order. */
const QUOTES: Record<string, readonly [pattern: RegExp, replacement: string]> = {
  "a variable, in graphql 16": [
    new RegExp(`^(Variable "\\$\\w+" got invalid value) (?:${STRING}|[^";])*?((?: at "[^"]*")?; )`),
    "$1$2",
  ],
  "an argument, in graphql 16": [/^(Argument "\w+" has invalid value) (?!at ).*/s, "$1."],
  "a value of the wrong type": [/^(?!Syntax Error)(.*?)(?:[,;] found|\. Found):? (?!null\.).*/s, "$1."],
  "a value after a suggestion": [/\? Found: .*/s, "?"],
  "an enum": [/\b(Value|Enum value) ".*"( does not exist in "\w+" enum\.).*/s, "$1$2"],
  "the built-in scalars": [/( cannot represent [^:]*): .*/s, "$1."],
  "a syntax error": [/^(Syntax Error: .*?\b(?:BlockString|String|Int|Float)) ".*/s, "$1."],
  "graphql-scalars' dates": [/( cannot represent [\w -]*?(?:-string|type|timestamp|value)) .*/s, "$1."],
  "graphql-scalars' others": [/\b(Value [\w ()'./-]*?|Invalid phone number): .*/s, "$1."],
};

/** Takes the input's values out of an error. It edits the error itself, since Yoga 5 logs one that was replaced. */
export function removeValues<E extends Error>(error: E): E {
  const { message: quoting, stack } = error;
  let message = quoting;
  for (const [pattern, replacement] of Object.values(QUOTES)) message = message.replace(pattern, replacement);
  if (message === quoting) return error;
  Reflect.set(error, "message", message);
  // Apollo Server sends the stack in development.
  Reflect.set(error, "stack", stack?.split(quoting).join(message));
  return error;
}
