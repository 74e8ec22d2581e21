import { createValueFilter } from "@mishap/core/adapter";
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

/** Lets most short fields skip the filter. An error's message and stack always go through it. */
const MAY_HOLD_SECRET = /[:='"`]|Bearer |Basic |eyJ|KEY-|Failing row|URL from| -|--/;

/** How a stack begins: `TypeError [ERR_X]: ` or `Stock.Corrupt: `. */
const ERROR_NAME = /^[\w.]{1,128}(?: \[\w{1,64}\])?: /;

export function createTextRedactor({ isSecret, isKept }: Names): TextRedactor {
  const withoutValues = createValueFilter({
    hideLiterals: withoutLiterals,
    hideNamed: (text) => hideOptions(hidePairs(hideShapes(text), isSecret), isSecret),
    hideQuery: (query) => hideParameters(query, isKept),
  });

  /** The message that was read last. Its error's stack is read next, and repeats it. */
  let last = { message: "", shown: "" };

  return {
    text: (text) => (MAY_HOLD_SECRET.test(text) ? withoutValues(text) : text),
    message(message, error) {
      last = { message, shown: withoutValues(message, error) };
      return last.shown;
    },
    // The name stays out of the search, or `TokenError: Too old` would be read as a secret name and its value.
    stack(stack, error) {
      const name = ERROR_NAME.exec(stack)?.[0];
      if (name === undefined || !stack.startsWith(last.message, name.length))
        return withoutValues(stack, error);
      const frames = stack.slice(name.length + last.message.length);
      const isRepeated = frames === "" || frames.startsWith("\n    at ");
      return isRepeated ? name + last.shown + withoutValues(frames, error) : withoutValues(stack, error);
    },
  };
}
