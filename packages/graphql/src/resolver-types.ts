import type { ErrorNames, Resolved } from "@mishap/core/adapter";
import type { TypeName } from "./type-name.ts";

/** What a resolver returns, and what it yields if it is a subscription's. */
export type Outputs<R> =
  | Awaited<R>
  | (Resolved<Awaited<R>> extends infer Data
      ? Data extends AsyncIterable<infer Item>
        ? Item
        : never
      : never);

type Opened<Data> = Data extends AsyncIterable<infer Item> ? AsyncIterable<Resolved<Item>> : Data;

/** The data of a resolver's Result, as late as the Result was. */
export type Data<R, Extra = never> =
  R extends PromiseLike<infer Ready> ? Promise<Opened<Resolved<Ready>> | Extra> : Opened<Resolved<R>> | Extra;

/** A 4xx's public error as an object of its GraphQL type. */
type AsObject<Name, A> = Name extends keyof A
  ? A[Name] extends { status: infer Status extends number; error: infer E }
    ? `${Status}` extends `5${string}`
      ? never
      : E & { readonly __typename: TypeName<Name> }
    : never
  : never;

export type ErrorObjects<R, A> = AsObject<ErrorNames<Awaited<R>> | "Validation.Failed", A>;
