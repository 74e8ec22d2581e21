const FIRST_FRAME = "\n    at ";

/** One word, so that it cannot be a scheme with its credential. */
const NAME = String.raw`[\w$.#<>]{1,200}`;
const FUNCTION = String.raw`(?:async |new )?${NAME} (?:\[as ${NAME}\] )?`;
const FILE = String.raw`(?:file://|node:|[A-Z]:)?[\w/\\.@+%-]{1,500}:\d{1,9}:\d{1,9}`;

/** A frame of a local file or of the runtime. It has no room for a secret, as one with a URL has. */
const PLAIN_FRAME = /* @__PURE__ */ new RegExp(
  String.raw`${FIRST_FRAME}(?:${FUNCTION}\((?:${FILE}|<anonymous>|index \d{1,9})\)|(?:async )?${FILE})`,
  "y",
);

/** Where the plain frames that end a stack begin, or else the text's length. They are most of an error's text. */
export function startOfFrames(text: string): number {
  const start = text.indexOf(FIRST_FRAME);
  if (start < 0) return text.length;
  PLAIN_FRAME.lastIndex = start;
  while (PLAIN_FRAME.test(text)) if (PLAIN_FRAME.lastIndex === text.length) return start;
  return text.length;
}
