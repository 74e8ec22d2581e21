import type { Result } from "@mishap/core";
import type { DeclaredError, DeclaredResult, PublicResult } from "@mishap/core/adapter";
import type { FormValues } from "./form-values.ts";

export type Later<T> = T | PromiseLike<T>;

export type KnownResult<A> = Result<unknown, DeclaredError<A>>;

/**
 * Any Result whose errors a catalog has. It is for a factory of your own, which shares validation or a session check
 * between actions. Each action keeps its own data and errors in its type.
 *
 * @example
 * ```ts
 * import { validate } from "@mishap/core/validation";
 * import { type CatalogResult, createNextAdapter } from "@mishap/next";
 * import { z } from "zod";
 * import { catalog } from "./errors.ts";
 * import { findUser } from "./users.ts";
 *
 * const errors = createNextAdapter(catalog);
 *
 * function formAction<Input, R extends CatalogResult<typeof catalog> | void>(
 *   schema: z.ZodType<Input>,
 *   work: (input: Input) => Promise<R>,
 * ) {
 *   return errors.action(async (_previous: unknown, form: FormData) => {
 *     const input = validate(schema, Object.fromEntries(form));
 *     return input.error ? input : work(input.data);
 *   });
 * }
 *
 * export const search = formAction(z.object({ id: z.string() }), ({ id }) => findUser(id));
 * ```
 */
export type CatalogResult<C extends { readonly "~answers"?: unknown }> = KnownResult<
  NonNullable<C["~answers"]>
>;

/** What the browser gets of a function that gives `R`. Any function may also throw. */
export type ActionResult<R, A> = PublicResult<R, A>;

/** With `keep`, a failure also has what was typed. */
type WithValues<R, Name extends string> = [Name] extends [never]
  ? R
  : R extends { readonly error: null }
    ? R & { readonly values?: undefined }
    : R & { readonly values: FormValues<Name> };

/**
 * React types `<form action>` as returning nothing, which the middle signature allows.
 * A call takes the first signature and inference takes the last, so both see the Result.
 */
export interface Action<Args extends unknown[], R> {
  (...args: Args): Promise<R>;
  (...args: Args): Promise<void>;
  (...args: Args): Promise<R>;
}

export type ActionOptions<Name extends string = string> = {
  /** The form's fields whose text a failure gives back, as `values`. No other field is sent, so list no password. */
  readonly keep?: readonly Name[] | undefined;
};

// The first overload also works in generic code. The second gives the compiler's message for a wrong call.
export interface ActionMaker<A> {
  /**
   * Makes a server action that gives a Result of public errors, whether the function returned or threw.
   *
   * @example
   * ```ts
   * import { createNextAdapter } from "@mishap/next";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createNextAdapter(catalog);
   *
   * export const getUser = errors.action((id: string) => findUser(id));
   *
   * // For useActionState. After a failure, `values.id` is what was typed.
   * export const search = errors.action(
   *   (_previous: unknown, form: FormData) => findUser(String(form.get("id"))),
   *   { keep: ["id"] },
   * );
   * ```
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function may return nothing
  action<Args extends unknown[], R extends Later<KnownResult<A> | void>, Name extends string = never>(
    work: (...args: Args) => R,
    options?: ActionOptions<Name>,
  ): Action<Args, [R] extends [unknown] ? WithValues<ActionResult<Awaited<R>, A>, Name> : never>;
  action<Args extends unknown[], R, Name extends string = never>(
    work: DeclaredResult<Awaited<R>, A, void> & ((...args: Args) => R),
    options?: ActionOptions<Name>,
  ): Action<Args, [R] extends [unknown] ? WithValues<ActionResult<Awaited<R>, A>, Name> : never>;
}
