import { type Context, createContext } from "react";
import type { FallbackProps } from "./fallback.ts";

type ResetContext = Context<FallbackProps["reset"] | null>;

const CONTEXTS = /* @__PURE__ */ Symbol.for("mishap.reset-contexts");

/** One context for each copy of React, which all copies of this package share. */
export function getResetContext(): ResetContext {
  const shared = globalThis as { [CONTEXTS]?: WeakMap<object, ResetContext> };
  shared[CONTEXTS] ??= new WeakMap();
  const contexts = shared[CONTEXTS];
  if (!contexts.has(createContext))
    contexts.set(createContext, createContext<FallbackProps["reset"] | null>(null));
  return contexts.get(createContext) as ResetContext;
}
