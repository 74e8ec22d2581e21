import type { Result, UnwrapErr } from "@mishap/core";
import type { AdapterOptions, Answered, Declared, PublicResult, Resolved } from "@mishap/core/adapter";
import type { RequestRejected } from "@mishap/core/catalog";

/** What a call says about its work. It is also the report's `context`. */
export type Task = {
  /** The report's `route`. Use a fixed text, since metrics count by it. */
  readonly name?: string | undefined;
  /** A web `Request` or Node's `IncomingMessage`. It gives the language, and tells whether the client has left. */
  readonly request?: unknown;
};

export type TaskOptions = AdapterOptions<Task> & {
  /** Recognises what the host throws for control flow, such as a redirect. That is rethrown, and not reported. */
  readonly isSignal?: ((thrown: unknown) => boolean) | undefined;
};

/** The work's data, with the public error in each `Err` inside it. */
type Data<R, A> = Answered<Resolved<Awaited<R>>, A>;

/** A server sends only these. The client's own `body` is `unknown`, which TanStack Start refuses to serialize. */
type Rejected = Pick<RequestRejected, "name" | "message" | "status">;

/** The public errors of the work, and of whatever it may throw. */
type Failure<R, A> = Exclude<UnwrapErr<PublicResult<Awaited<R>, A>>, RequestRejected> | Rejected;

/** The conditional makes an editor show the errors, and not the whole catalog. */
type Outcome<R, A> = [R] extends [unknown] ? Result<Data<R, A>, Failure<R, A>> : never;

export type TaskAdapter<A> = {
  /**
   * Runs work that gives plain data, or a Result whose errors the catalog has, and gives the data.
   * A failure is reported once, and thrown as an `Error` that holds only the public error.
   * `fromThrown` gives that back. The `Error`'s message includes the `errorId`, if there is one.
   *
   * @example
   * ```ts
   * import { createTaskAdapter } from "@mishap/task";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const tasks = createTaskAdapter(catalog);
   *
   * const user = await tasks.run(() => findUser("1"), { name: "find-user" });
   * ```
   */
  run<R>(work: Declared<Awaited<R>, A> & (() => R), task?: Task): Promise<Data<R, A>>;
  /**
   * Gives a Result of public errors, whether the work returned or threw. A failure is reported once.
   * Of what the work throws, only a signal is rethrown.
   *
   * @example
   * ```ts
   * import { createTaskAdapter } from "@mishap/task";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const tasks = createTaskAdapter(catalog);
   *
   * const { data, error } = await tasks.result(() => findUser("7"), { name: "find-user" });
   * ```
   */
  result<R>(work: Declared<Awaited<R>, A> & (() => R), task?: Task): Promise<Outcome<R, A>>;
};
