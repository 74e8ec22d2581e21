// Finds a secret among a command's options, as in `--password abc`.
import { type IsSecret, REDACTED } from "./names.ts";

const OPTION = /--(\w[\w-]{1,64})[ =](?!--)/g;

/** Node joins arguments without quotes, so a value runs to the next option. */
const VALUE = /(["']).{1,200}?\1(?!\S)|\S.*?(?= -|$)/my;

export function hideOptions(text: string, isSecret: IsSecret): string {
  if (!text.includes("--")) return text;
  let kept = "";
  let end = 0;
  for (const { 0: option, 1: name = "", index } of text.matchAll(OPTION)) {
    VALUE.lastIndex = index + option.length;
    if (index < end || !isSecret(name) || !VALUE.test(text)) continue;
    kept += text.slice(end, index) + option + REDACTED;
    end = VALUE.lastIndex;
  }
  return kept + text.slice(end);
}
