import type { Declared, ErrorNames, Mistake } from "@mishap/core/adapter";
import type { Observable } from "rxjs";

/** What a handler gives, now or later. */
type Given<R> = R extends Observable<infer Item> ? Item : R;

/** The names that a client can see. An internal error is the masked 500, which is always documented. */
type PublicNames<Name, A> = Name extends keyof A
  ? A[Name] extends { error: { name: "Unexpected" } }
    ? never
    : Name
  : never;

type Listed<Missing> = [Missing] extends [never]
  ? unknown
  : Mistake<`Add ${Missing & string} to the names in Responses`>;

type Checked<R, A, Name> = unknown extends R
  ? unknown
  : Declared<R, A> & Listed<Exclude<PublicNames<ErrorNames<R>, A>, Name>>;

export type ResponsesDecorator<A, Name> = <R>(
  // The check is on the argument with the shortest type, so that the advice comes early in the compiler's message.
  target: NoInfer<Checked<Given<Awaited<R>>, A, Name>> & object,
  key: string | symbol,
  descriptor: { readonly value?: (...args: never) => R },
) => void;
