"use client";

export type { ErrorBoundaryProps } from "./boundary.ts";
export { ErrorBoundary } from "./boundary.ts";
export type { FallbackProps } from "./fallback.ts";
export { useErrorBoundary } from "./use-error-boundary.ts";
export { useResult } from "./use-result.ts";
export type { ResultAction } from "./use-result-action.ts";
export { useResultAction } from "./use-result-action.ts";
export { withErrorBoundary } from "./with-error-boundary.ts";
