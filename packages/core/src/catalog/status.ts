/** The texts in IANA's registry by position, from 400 and from 500. As strings they gzip smaller than a table. */
const TEXTS = /* @__PURE__ */ [
  "Bad Request,Unauthorized,Payment Required,Forbidden,Not Found,Method Not Allowed,Not Acceptable,Proxy Authentication Required,Request Timeout,Conflict,Gone,Length Required,Precondition Failed,Content Too Large,URI Too Long,Unsupported Media Type,Range Not Satisfiable,Expectation Failed,,,,Misdirected Request,Unprocessable Content,Locked,Failed Dependency,Too Early,Upgrade Required,,Precondition Required,Too Many Requests,,Request Header Fields Too Large,,,,,,,,,,,,,,,,,,,,Unavailable For Legal Reasons",
  "Internal Server Error,Not Implemented,Bad Gateway,Service Unavailable,Gateway Timeout,HTTP Version Not Supported,Variant Also Negotiates,Insufficient Storage,Loop Detected,,Not Extended,Network Authentication Required",
].map((texts) => texts.split(","));

/** A status's text, if it is registered. */
export function registeredText(status: number): string | undefined {
  return TEXTS[status < 500 ? 0 : 1]?.[status % 100];
}

/** HTTP reads an unregistered status as the first of its class. */
export function statusText(status: number): string {
  return registeredText(status) || (registeredText(status - (status % 100)) as string);
}

/** Whether a value is a whole number from 400 to `last`. */
export function isErrorStatus(status: unknown, last = 599): status is number {
  return Number.isInteger(status) && (status as number) >= 400 && (status as number) <= last;
}
