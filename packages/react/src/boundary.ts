import type { TaggedError, Unexpected } from "@mishap/core";
import { fromClientError } from "@mishap/core/client";
import { Component, createElement, type ErrorInfo, type ReactNode } from "react";
import { type Fallback, Show } from "./fallback.ts";
import { getResetContext } from "./reset-context.ts";
import { getRetries } from "./retries.ts";
import { passSignal } from "./signals.ts";

/** Anything may be thrown in a render, so every boundary can also get an `Unexpected` of its own. */
type Caught<E> = E | (Unexpected & { readonly errorId?: undefined });

type ResetDetails =
  | { reason: "imperative-api"; args: unknown[] }
  | { reason: "keys"; prev: readonly unknown[] | undefined; next: readonly unknown[] | undefined };

export type ErrorBoundaryProps<E extends TaggedError = TaggedError> = {
  /** A fallback for each name. */
  readonly fallbacks?:
    | undefined
    | (string extends E["name"]
        ? Readonly<Record<string, Fallback<E>>>
        : { readonly [One in Caught<E> as One["name"]]?: Fallback<One> });
  /** For every other error. Without it, they go on to the parent boundary. */
  readonly fallback?: Fallback<Caught<E>>;
  /** The boundary resets when one of these changes. A failed query from `@mishap/react/query` is then fetched again. */
  readonly resetKeys?: readonly unknown[] | undefined;
  /** Called for the errors that this boundary shows. */
  readonly onError?: ((error: Caught<E>, info: ErrorInfo) => void) | undefined;
  readonly onReset?: ((details: ResetDetails) => void) | undefined;
  readonly children?: ReactNode;
};

type Failure = { readonly thrown: unknown; readonly error: TaggedError };

/** `shown` is the first failure since the last reset, and `latest` the last. They differ if the fallback threw. */
type State = { readonly latest: Failure | null; readonly shown: Failure | null };

const CLEAR: State = { latest: null, shown: null };

/**
 * Shows a fallback, chosen by the error's name, in place of children that failed.
 *
 * @example
 * ```tsx
 * import { ErrorBoundary } from "@mishap/react";
 * import type { ReactNode } from "react";
 * import type { AppError } from "./errors.ts";
 *
 * export const Page = ({ children }: { children: ReactNode }) => (
 *   <ErrorBoundary<AppError>
 *     fallbacks={{ "User.NotFound": ({ error }) => <p>Nobody has the id {error.id}</p> }}
 *     fallback={({ reset }) => <button onClick={reset}>Try again</button>}
 *   >
 *     {children}
 *   </ErrorBoundary>
 * );
 * ```
 */
export class ErrorBoundary<E extends TaggedError = TaggedError> extends Component<
  ErrorBoundaryProps<E>,
  State
> {
  override state: State = CLEAR;

  static getDerivedStateFromError(thrown: unknown): Partial<State> {
    return { latest: { thrown, error: fromClientError(thrown) } };
  }

  static getDerivedStateFromProps(_props: unknown, { latest, shown }: State): Partial<State> {
    return { shown: shown ?? latest };
  }

  private isRemoved = false;

  /** If a query threw the error that is shown, lets it fetch again. */
  private allowRetry(): void {
    getRetries().get(this.state.shown?.thrown as object)?.();
  }

  private clear(details: ResetDetails): void {
    if (!this.state.shown) return;
    this.allowRetry();
    this.props.onReset?.(details);
    this.setState(CLEAR);
  }

  private readonly reset = (...args: unknown[]): void => this.clear({ reason: "imperative-api", args });

  override componentDidMount(): void {
    this.isRemoved = false;
  }

  override componentWillUnmount(): void {
    this.isRemoved = true;
    // StrictMode unmounts a new boundary and mounts it again at once. Refetching then could loop for ever.
    if (this.state.shown) void Promise.resolve().then(() => this.isRemoved && this.allowRetry());
  }

  override componentDidCatch(thrown: unknown, info: ErrorInfo): void {
    this.props.onError?.(fromClientError(thrown) as E, info);
  }

  override componentDidUpdate({ resetKeys: prev }: ErrorBoundaryProps<E>, before: State): void {
    const next = this.props.resetKeys;
    const isChanged =
      (prev?.length ?? 0) !== (next?.length ?? 0) ||
      prev?.some((key, index) => !Object.is(key, next?.[index]));
    // If the new keys are what caused the error, a reset would only repeat it.
    if (before.shown && isChanged) this.clear({ reason: "keys", prev, next });
  }

  override render(): ReactNode {
    const { latest, shown } = this.state;
    const { fallbacks = {}, fallback: general, children } = this.props as ErrorBoundaryProps;
    let content = children;
    if (latest) {
      const { thrown, error } = latest;
      const own = Object.hasOwn(fallbacks, error.name) ? fallbacks[error.name] : undefined;
      const fallback = (own === undefined ? general : own) as Fallback<TaggedError>;
      passSignal(thrown);
      if (fallback === undefined || latest !== shown) throw thrown;
      content = createElement(Show, { key: error.name, fallback, error, reset: this.reset });
    }
    return createElement(getResetContext().Provider, { value: this.reset }, content);
  }
}
