import type { ResolveOptions } from "../../catalog/resolution.ts";

/** What an adapter knows about a failure, besides the thrown value. */
export type Occasion = ResolveOptions & {
  /** A web `Request` or Node's `IncomingMessage`. It gives `method`, `path`, `locale` and `signal` where they are missing. */
  readonly request?: unknown;
  /** Node's `ServerResponse`. It shows whether the server, and not the client, closed the connection. */
  readonly response?: unknown;
  readonly method?: string | undefined;
  readonly path?: string | undefined;
  /** The pattern that matched, for the report. It must hold no text of the client's. A function is called only for a report. */
  readonly route?: string | (() => string | undefined) | undefined;
  /** The signal that the handler was given, which is aborted when the client leaves. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Where one response can hold many failures, as GraphQL's can: an object that stands for the response.
   * Failures with the same object get at most 1,000 reports, and one summary. `toPublicData` sets it by itself.
   */
  readonly partOf?: object | undefined;
  /** The framework's own context, for the report and the app's `rejections`. */
  readonly context?: unknown;
};
