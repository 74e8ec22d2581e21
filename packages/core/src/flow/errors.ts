import { defineErrors, type ErrorFactory } from "../sets/define.ts";

export type FlowAborted = {
  readonly name: "Flow.Aborted";
  readonly message: string;
  readonly cause: unknown;
};

export type FlowTimedOut = {
  readonly name: "Flow.TimedOut";
  readonly message: string;
  readonly ms: number;
  readonly retryable: true;
};

/**
 * The errors of `retry` and `withTimeout`. List them in a catalog to return them from a handler.
 *
 * @example
 * ```ts
 * import { defineCatalog } from "@mishap/core/catalog";
 * import { FlowError } from "@mishap/core/flow";
 *
 * const catalog = defineCatalog({
 *   errors: [FlowError],
 *   rules: { "Flow.TimedOut": 504, "Flow.Aborted": "internal" },
 * });
 * ```
 */
export const FlowError: {
  readonly Aborted: ErrorFactory<[{ cause: unknown }], FlowAborted>;
  readonly TimedOut: ErrorFactory<[{ ms: number }], FlowTimedOut>;
} = /* @__PURE__ */ defineErrors("Flow", {
  Aborted: ({ cause }: { cause: unknown }) => ({ message: "The work was aborted", cause }),
  TimedOut: ({ ms }: { ms: number }) => ({
    message: `The work took longer than ${ms} ms`,
    ms,
    retryable: true as const,
  }),
});
