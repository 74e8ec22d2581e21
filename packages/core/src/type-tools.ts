/** Shows an intersection as one object on hover. */
export type Flatten<T> = { readonly [Key in keyof T]: T[Key] } & {};

/** A type that no value has, so that the compiler prints `Advice` where the mistake is. */
export type Mistake<Advice extends string> = { readonly "~mistake": Advice };
