export const FRAME_START = "\n    at ";

/** A frame of a local file or of the runtime. Unlike one with a URL, it has no room for a secret. */
function createPlainFrame(): RegExp {
  // One word, so that it cannot be a scheme with its credential, such as `Bearer abc`.
  const name = String.raw`[\w$.#<>]+`;
  const caller = String.raw`(?:async |new )?${name} (?:\[as ${name}\] )?`;
  // A path with its line and column. It has no host, before which a URL's credentials would stand.
  const file = String.raw`(?:file:///|(?:node|[A-Z]):(?!//))?[\w/\\.@+%-]+:\d+:\d+`;
  // Code from `new Function`, as in compiled validators, serializers and templates.
  const generated = String.raw`eval at ${name} \(${file}\), <anonymous>:\d+:\d+`;
  const place = String.raw`${file}|${generated}|<anonymous>|index \d+`;
  return new RegExp(String.raw`${FRAME_START}(?:${caller}\((?:${place})\)|(?:async )?${file})`, "y");
}

const PLAIN_FRAME = /* @__PURE__ */ createPlainFrame();

/**
 * Changes a message or a stack, but not its frames if all are plain.
 * They are most of an error's text, and one check of their form is far quicker than every search for a secret.
 */
export function skipPlainFrames(text: string, change: (text: string) => string): string {
  const start = text.indexOf(FRAME_START);
  if (start < 0) return change(text);
  PLAIN_FRAME.lastIndex = start;
  while (PLAIN_FRAME.test(text)) {
    if (PLAIN_FRAME.lastIndex < text.length) continue;
    return start === 0 ? text : change(text.slice(0, start)) + text.slice(start);
  }
  return change(text);
}
