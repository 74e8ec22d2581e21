"use client";

export type { ErrorBoundaryProps, FallbackProps } from "./boundary.ts";
export { ErrorBoundary } from "./boundary.ts";
export { useErrorBoundary } from "./use-error-boundary.ts";
export { useResult } from "./use-result.ts";
export type { ResultAction } from "./use-result-action.ts";
export { useResultAction } from "./use-result-action.ts";
