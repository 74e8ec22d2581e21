// What the framework is given: an action's data, and the signals that are rethrown. Neither may hold a private error.
import { isTaggedError } from "@mishap/core";
import { type Boundary, type Occasion, toPublicError, toRawBody } from "@mishap/core/adapter";

type Fields = Record<string, unknown>;

/** The field of each signal that the framework sends to the browser. */
const PAYLOADS = { "React Router's data()": "data", "SvelteKit's error()": "body" };

/** Data with each `Err` inside it made public, also one that a promise gives while the page streams. */
export function toPublicData(boundary: Boundary, data: unknown, occasion: () => Occasion): unknown {
  const onLateFailure = (thrown: unknown): Error => toPublicError(boundary.fail(thrown, occasion()));
  return boundary.toPublicData(data, occasion, { onLateFailure });
}

/** The signal to rethrow. If it holds a private error, that is reported, and this is a copy with the public one. */
export function toThrown(boundary: Boundary, signal: unknown, occasion: Occasion): unknown {
  if (toRawBody(signal)) return signal;
  const isPrivate = (value: unknown): boolean =>
    isTaggedError(value) &&
    boundary.toResult(value).error !== null &&
    !("errorId" in value && !("cause" in value));
  const show = (error: unknown): object => boundary.show(boundary.fail(error, occasion));

  /** The search below finds only whole `Err`s, and a signal is often given `error` or `{ error }`. */
  function withPublicError(payload: Fields): Fields | undefined {
    // SvelteKit reads the response's status from the body.
    if (isPrivate(payload)) return { ...show(payload), ...("status" in (signal as Fields) && { status }) };
    return isPrivate(payload.error) ? { ...payload, error: show(payload.error) } : undefined;
  }

  const { status } = signal as Fields;
  let safe = signal;
  for (const key of Object.values(PAYLOADS)) {
    const payload = withPublicError(Object((signal as Fields)[key]));
    if (payload) safe = Object.assign(Object.create(Object.getPrototypeOf(signal)), safe, { [key]: payload });
  }
  return toPublicData(boundary, safe, () => occasion);
}
