import type { TaggedError } from "@mishap/core";
import {
  type ComponentProps,
  createElement,
  type ElementType,
  type FunctionComponent,
  forwardRef,
  type JSXElementConstructor,
} from "react";
import { ErrorBoundary, type ErrorBoundaryProps } from "./boundary.ts";

/**
 * A component inside an `ErrorBoundary` of its own. Its props and its `ref` pass through.
 *
 * @example
 * ```tsx
 * import { withErrorBoundary } from "@mishap/react";
 *
 * const Profile = ({ name }: { name: string }) => <h1>{name}</h1>;
 * export const SafeProfile = withErrorBoundary(Profile, { fallback: <p>No profile</p> });
 * ```
 */
export function withErrorBoundary<Props, E extends TaggedError = TaggedError>(
  Component: JSXElementConstructor<Props>,
  props: Omit<ErrorBoundaryProps<E>, "children">,
): FunctionComponent<Props>;
export function withErrorBoundary(Component: JSXElementConstructor<never>, props: object): unknown {
  const Wrapped = forwardRef((own: ComponentProps<"div">, ref) =>
    createElement(ErrorBoundary, props, createElement(Component as ElementType, ref ? { ...own, ref } : own)),
  );
  Wrapped.displayName = `withErrorBoundary(${(Component as FunctionComponent).displayName ?? Component.name})`;
  return Wrapped;
}
