// The shapes that secrets take in any text. What libraries quote in their errors is in core's table of libraries.
import { REDACTED } from "./names.ts";

/** The first group stays, and the rest of the match is hidden. */
const SHAPES: Readonly<Record<string, RegExp>> = {
  cookie: /\b([Cc]ookie: |COOKIE: ).+/g,
  jsonWebToken: /()(?<![\w-])eyJ[\w-]{8,}\.eyJ[\w-]+\.[\w-]*/g,
  privateKey: /(PRIVATE KEY-----)(?:[\s\w+/=]|\\n){20,}/g,
};

const MAY_HOLD_SHAPE = /ookie: |COOKIE: |eyJ|KEY-/;

export function hideShapes(text: string): string {
  if (!MAY_HOLD_SHAPE.test(text)) return text;
  return Object.values(SHAPES).reduce((rest, shape) => rest.replace(shape, `$1${REDACTED}`), text);
}
