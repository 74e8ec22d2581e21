import { readMessage } from "./message.ts";

/** An error as plain data. Its `name` tells it from every other. */
export type TaggedError = { readonly name: string; readonly message: string };

/** A failure that nobody declared. `cause` is what was thrown. */
export type Unexpected = { readonly name: "Unexpected"; readonly message: string; readonly cause: unknown };

export function unexpected(cause: unknown): Unexpected {
  return { name: "Unexpected", message: readMessage(cause) || "Unexpected error", cause };
}
