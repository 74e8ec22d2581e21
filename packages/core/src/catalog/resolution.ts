import type { PublicError } from "../errors/built-ins.ts";
import type { HeaderValues, Level } from "./rules.ts";

/** What the catalog decided about one failure. Only `status`, `headers`, `error` and `docsUrl` are public. */
export type Resolution<E extends PublicError = PublicError> = {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly error: E;
  /** The original failure. If a rule threw, an `AggregateError` of the original and what the rule threw. */
  readonly cause: unknown;
  readonly level: Level;
  readonly retryable: boolean;
  readonly errorId?: string;
  readonly docsUrl?: string;
};

/** A failure that carries its own status, as an adapter or the app recognised it. */
export type Rejection = {
  readonly status: number;
  /** Public, for a 4xx. By default the status text. */
  readonly message?: string | undefined;
  /** A 5xx sends `retry-after` only. */
  readonly headers?: HeaderValues | undefined;
};

export type ResolveOptions = {
  /** A language tag, or a whole `Accept-Language` value. */
  readonly locale?: string | null | undefined;
  /** For adapters: a 4xx gives `Request.Rejected`, and a 5xx is masked with that status. Any other is ignored. */
  readonly rejection?: Rejection | undefined;
  /** For adapters: gives `Unexpected`, whatever the rules and converters say. */
  readonly mask?: boolean | undefined;
};
