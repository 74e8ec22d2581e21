/** Shows an intersection as one object on hover. */
export type Flatten<T> = { readonly [Key in keyof T]: T[Key] } & {};

/** A type that no value has, so that the compiler prints `Advice` where the mistake is. */
export type Mistake<Advice extends string> = { readonly "~mistake": Advice };

/** Infers `Then` only from a value that is known to be a promise, so that a type parameter counts as a plain value. */
// biome-ignore lint/suspicious/noConfusingVoidType: this spells `unknown` without absorbing the promise
export type Thenable<Then> = { then: Then } | NonNullable<unknown> | null | undefined | void;
