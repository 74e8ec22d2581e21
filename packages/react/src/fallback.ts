import type { TaggedError } from "@mishap/core";
import { type ComponentClass, createElement, type ElementType, type ReactNode } from "react";

export type FallbackProps<E = TaggedError> = {
  readonly error: E;
  /** Renders the children again. Its arguments go to `onReset`. */
  readonly reset: (...args: unknown[]) => void;
};

/** What to show: a node, or any component of the error. */
export type Fallback<E> =
  ReactNode | ((props: FallbackProps<E>) => ReactNode) | ComponentClass<FallbackProps<E>>;

type Exotic = {
  $$typeof?: symbol;
  prototype?: { isReactComponent?: unknown };
  _init?(payload: unknown): Fallback<TaggedError>;
  _payload?: unknown;
};

/** One stable component for every fallback, so that an inline function keeps its state between renders. */
export function Show({ fallback, ...props }: FallbackProps & { fallback: Fallback<TaggedError> }): ReactNode {
  const { $$typeof, prototype, _init, _payload } = Object(fallback) as Exotic;
  // `lazy` wraps a component, but a server component's node arrives in the same wrapper. Only its content tells.
  if (_init) return Show({ ...props, fallback: _init(_payload) });
  if (prototype?.isReactComponent || /memo|forward_ref/.test($$typeof?.description ?? ""))
    return createElement(fallback as ElementType, props);
  return typeof fallback === "function" ? (fallback as (props: FallbackProps) => ReactNode)(props) : fallback;
}
