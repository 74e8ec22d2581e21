import { fromThrown, isTaggedError, type TaggedError } from "@mishap/core";

type Thrown =
  { name?: unknown; digest?: unknown; type?: unknown; data?: { error?: unknown } } | null | undefined;

/** `fromThrown`, which also looks inside a `TRPCClientError`. */
export function recognise(thrown: unknown): TaggedError {
  try {
    const carried = (thrown as Thrown)?.name === "TRPCClientError" && (thrown as Thrown)?.data?.error;
    if (isTaggedError(carried)) return carried;
  } catch {}
  return fromThrown(thrown);
}

/** Whether a router threw this to redirect or to show its own page. It must reach the router. */
export function isRouterSignal(thrown: unknown): boolean {
  try {
    const { digest, type } = thrown as NonNullable<Thrown>;
    return (
      // Next.js
      /^(NEXT_|BAILOUT_TO_|DYNAMIC_SERVER_)/.test(digest as string) ||
      // React Router: `redirect()`, `data()` and a route's error response
      thrown instanceof Response ||
      type === "DataWithResponseInit" ||
      ["status", "statusText", "internal", "data"].every((key) => key in (thrown as object))
    );
  } catch {
    return false;
  }
}
