import { isExactErr, isFailure } from "@mishap/core/adapter";
import { findErrorKey, isMeantAsFailure, isRecord, originOf } from "../subject.ts";
import { type Info, isSevere, LEVEL, SPLAT } from "./info.ts";
import { hasTokens, isTemplate } from "./splat.ts";

/** `error("GET /caf%c3%a9 failed", { err, orderId })`: winston keeps the fields for what looks like a token. */
function restoreAfterTokens(info: Info, args: readonly unknown[]): Info {
  const [fields, ...rest] = args;
  if (!isRecord(fields) || isMeantAsFailure(fields, isSevere(info))) return info;
  const isPrinted = isTemplate(info.message, args);
  if (isPrinted && !findErrorKey(fields)) return info;
  const message = fields.message && !isPrinted ? `${info.message} ${fields.message}` : info.message;
  return {
    ...info,
    ...fields,
    level: info.level,
    [LEVEL]: info[LEVEL],
    message,
    [SPLAT]: isPrinted ? args : rest,
  };
}

/** `error({ err, orderId }, "Saving failed")`, which is pino's order: winston takes the fields for the message. */
function restoreFromMessage(info: Info, args: readonly unknown[]): Info {
  const key = findErrorKey(info.message);
  if (!key || isFailure(info.message)) return info;
  const { [key]: error, ...fields } = info.message as Record<string, unknown>;
  const text = typeof args[0] === "string" ? args[0] : fields.message;
  const call =
    typeof text === "string" ? { message: text, [SPLAT]: [error] } : { message: error, [SPLAT]: [] };
  return { ...info, ...fields, level: info.level, ...call };
}

/** `{ err: result }`: an `Err` stands for its error, as it does in the logger and under pino. */
function openErr(info: Info): Info {
  const result = info.err;
  if (!isExactErr(result) || !isRecord(info)) return info;
  const open = (fields: unknown): unknown =>
    isRecord(fields) && fields.err === result ? { ...fields, err: result.error } : fields;
  // `splat()` merges the call's fields into the entry once more.
  return { ...(open(info) as Info), [SPLAT]: (info[SPLAT] as unknown[] | undefined)?.map(open) };
}

/** The entry, with the parts of its call that winston drops or misplaces. Most entries come back as they are. */
export function restoreFields(info: Info): Info {
  try {
    // `error(taggedError)` makes the error the entry, and a format's copy of it would lose the origin.
    const stack = originOf(info);
    if (stack) return { ...info, stack };
    const args = (info[SPLAT] as unknown[] | undefined) ?? [];
    return openErr(hasTokens(info.message) ? restoreAfterTokens(info, args) : restoreFromMessage(info, args));
  } catch {
    // A getter or a proxy threw. The serializer marks what it cannot read.
    return info;
  }
}
