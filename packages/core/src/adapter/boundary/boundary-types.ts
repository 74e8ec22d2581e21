import type { Rejection, Resolution } from "../../catalog/resolution.ts";
import type { TaggedError } from "../../errors/tagged.ts";
import type { Result } from "../../result/result.ts";
import type { Content } from "../http/raw-body.ts";
import type { Reach } from "../search/members.ts";
import type { Search } from "../search/nested.ts";
import type { Pending } from "../search/pending.ts";
import type { Occasion } from "./occasion.ts";
import type { Report } from "./report.ts";

/** The options of every server adapter. */
export type AdapterOptions<Context = unknown> = {
  /** Called once for each failure. Without it, each 5xx goes to `console.error`. */
  readonly onError?: ((report: Report<Context>) => unknown) | undefined;
  /**
   * The app's own ways to recognise a failure that carries its status, such as `fromStatus`. The first match wins.
   * They come after the catalog's rules and converters, and before the adapter's own.
   */
  readonly rejections?: readonly ((thrown: unknown, context: Context) => Rejection | undefined)[] | undefined;
};

export type BoundaryOptions<Context> = AdapterOptions<Context> & {
  /** The adapter's name, for reports. */
  readonly transport: string;
  /**
   * `fail` calls this first. It may rethrow a framework's signal, such as a redirect,
   * or return the resolution of a failure that was reported elsewhere. `proceed` is the rest of `fail`.
   */
  readonly intercept?:
    | ((thrown: unknown, occasion: Occasion, proceed: Boundary["fail"]) => Resolution | undefined)
    | undefined;
};

export type PublicDataOptions = {
  /** How far to search. By default as far as `JSON.stringify` reads. */
  readonly reach?: Reach | undefined;
  /** For a serializer that waits for the promises and streams inside data: what to throw when one of them fails. */
  readonly onLateFailure?: ((thrown: unknown) => unknown) | undefined;
  /** Replaces the default wrapping of promises and streams, as `mapInPlace` does. It returns the wrapper, if it made one. */
  readonly onPending?: ((pending: Pending, onValue: (value: unknown) => unknown) => unknown) | undefined;
};

export type Boundary = {
  /** Resolves a failure and reports it. Call it once for each. It throws nothing but what `intercept` throws. */
  fail(thrown: unknown, occasion?: Occasion): Resolution;
  /** The first half of `fail`, for hooks that must see the status before the failure is reported. */
  resolve(thrown: unknown, occasion?: Occasion): Resolution;
  /** The second half of `fail`. It skips a failure that `resolve` found to be reported already. */
  report(resolution: Resolution, occasion?: Occasion): void;
  /** Whether one of the app's rules, converters or rejections matches a failure. */
  claims(thrown: unknown, context: unknown): boolean;

  /** Notes that an object stands for a failure that has been reported, so that no adapter reports it again. */
  remember(carrier: object, resolution: Resolution): void;
  /** Undoes `remember`, for an object of the app's that may be thrown again. */
  forget(carrier: object): void;
  /** The resolution of an object whose failure has been reported, by this adapter or another. */
  recall(carrier: unknown): Resolution | undefined;
  /** A resolution's public error, for the app to hold as data. If the app returns or throws it, it is not reported again. */
  show(resolution: Resolution): TaggedError;

  /** What a handler returned, as a Result. An error that was returned without an `Err` around it is still a failure. */
  toResult(returned: unknown): Result<unknown, NonNullable<unknown>>;
  /** Unwraps what a handler returned: gives the data of a success, and throws the error of a failure. */
  open(returned: unknown): unknown;
  /** `open`, for HTTP: the bytes to send as they are, or the public data to send as JSON. */
  toContent(returned: unknown, occasion: () => Occasion): Content;
  /**
   * A success's data with the public error in each `Err` inside it, each reported once.
   * The data is not changed, and is given back as it is if it holds none.
   */
  toPublicData(
    data: unknown,
    occasion: (error: TaggedError) => Occasion,
    options?: PublicDataOptions,
  ): unknown;
  /** @deprecated Use `toPublicData`, which also wraps promises and streams. */
  answerNested(data: unknown, occasion: (error: TaggedError) => Occasion, later?: Search["later"]): unknown;
};
