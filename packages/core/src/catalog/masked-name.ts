// A masked failure is `Unexpected` to the client. A dashboard counts it by the name that it was declared with.
import type { Resolution } from "./resolution.ts";

const DECLARED_NAME = "~name";

/** Keeps the name on the resolution. It is not enumerable, so code that sends or compares one sees nothing new. */
export function keepName(masked: Resolution, name: string): Resolution {
  return Object.defineProperty(masked, DECLARED_NAME, { value: name });
}

/** The declared error's name, or else the public one. */
export function nameOf(resolution: Resolution & { readonly [DECLARED_NAME]?: string }): string {
  return resolution[DECLARED_NAME] ?? resolution.error.name;
}
