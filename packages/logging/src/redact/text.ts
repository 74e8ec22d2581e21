import { createValueFilter } from "@mishap/core/adapter";
import { startOfFrames } from "./frames.ts";
import type { Names } from "./names.ts";
import { hideOptions } from "./options.ts";
import { hidePairs } from "./pairs.ts";
import { hideParameters } from "./parameters.ts";
import { hideShapes } from "./shapes.ts";
import { withoutLiterals } from "./sql.ts";

/** Each gives its text with the secrets hidden. An error says which values a validator refused. */
type TextRedactor = {
  text(text: string): string;
  message(message: string, error: object): string;
  stack(stack: string, error: object): string;
};

/** Every shape has one of these in it. Most short texts have none. */
const MAY_HOLD_SECRET = /[:='"`]|Bearer |Basic |eyJ|KEY-|Failing row|URL from| -|--/;

/** How a stack begins. */
const ERROR_NAME = /^\w{0,64}(?:Error|Exception|error)(?: \[\w{1,64}\])?: /;

export function createTextRedactor({ isSecret, isKept }: Names): TextRedactor {
  const withoutValues = createValueFilter({
    hideLiterals: withoutLiterals,
    hideNamed: (text) => hideOptions(hidePairs(hideShapes(text), isSecret), isSecret),
    hideQuery: (query) => hideParameters(query, isKept),
  });

  /** The message that was read last. Its error's stack is read next, and repeats it. */
  let last = { message: "", shown: "" };

  function hide(text: string, error?: object): string {
    const end = startOfFrames(text);
    return withoutValues(text.slice(0, end), error) + text.slice(end);
  }

  return {
    text: (text) => (MAY_HOLD_SECRET.test(text) ? hide(text) : text),
    message(message, error) {
      last = { message, shown: hide(message, error) };
      return last.shown;
    },
    stack(stack, error) {
      const end = startOfFrames(stack);
      const head = stack.slice(0, end);
      const name = ERROR_NAME.exec(head)?.[0];
      const isRepeated = name !== undefined && head.slice(name.length) === last.message;
      return (isRepeated ? name + last.shown : withoutValues(head, error)) + stack.slice(end);
    },
  };
}
