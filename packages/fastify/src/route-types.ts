// What a route's own types, from its generics or its type provider, ask of a handler's Result.
import type { UnwrapOk } from "@mishap/core";
import type { ErrorNames, Mistake, PublicErrors, RawData } from "@mishap/core/adapter";
import type { FastifySchema, FastifyTypeProvider, RouteGenericInterface } from "fastify";

/** The statuses that an `Ok` may be sent with, among some keys: `200`, `"2xx"`, or else `"default"`. */
type SuccessKeys<Key> = [StartsWithTwo<Key>] extends [never] ? Key & "default" : StartsWithTwo<Key>;

type StartsWithTwo<Key> = Key extends string | number ? (`${Key}` extends `2${string}` ? Key : never) : never;

/** What a type provider lets a schema serialize. A response may have a schema for each content type. */
type Serialized<Provider extends FastifyTypeProvider, Response> = Response extends { content: infer Content }
  ? (Provider & { schema: Content[keyof Content]["schema" & keyof Content[keyof Content]] })["serializer"]
  : (Provider & { schema: Response })["serializer"];

/** A route that lists a 204 takes a Result with no data, whatever that entry's own type is. */
// biome-ignore lint/suspicious/noConfusingVoidType: it is the data of a `Result<void, E>`
type NoContent<Responses> = [Extract<keyof Responses, 204 | "204">] extends [never] ? never : void;

type FromSchemas<Provider extends FastifyTypeProvider, Responses> = [SuccessKeys<keyof Responses>] extends [
  never,
]
  ? unknown
  : Serialized<Provider, Responses[SuccessKeys<keyof Responses>]> | NoContent<Responses>;

/** A `Reply` generic is the body's type, or one type for each status. */
type FromGeneric<Reply> = [StartsWithTwo<keyof Reply>] extends [never]
  ? Reply
  : Reply[StartsWithTwo<keyof Reply>] | NoContent<Reply>;

/** The data that a route may send as a success. */
export type SuccessOf<
  Route extends RouteGenericInterface,
  Schema extends FastifySchema,
  Provider extends FastifyTypeProvider,
> = unknown extends Route["Reply"] ? FromSchemas<Provider, Schema["response"]> : FromGeneric<Route["Reply"]>;

/** `Ok()` sends no body, which suits a schema of `null`. Bytes and streams pass no schema. */
// biome-ignore lint/suspicious/noConfusingVoidType: it is the data of a `Result<void, E>`
type Sendable<Data> = Data | RawData | (null extends Data ? void : never);

/** Refuses an `Ok` whose data does not fit. `expected` makes the compiler print what would. */
export type CheckData<R, Data> = [UnwrapOk<R>] extends [Sendable<Data>]
  ? unknown
  : Mistake<"The Ok's data does not fit the route's response type"> & { readonly expected: Data };

/** On an entry that `toResponses` made: the names of the errors that it documents. Only the compiler sees it. */
export type Documents<Name> = { readonly "~errors"?: Name };

type NamesIn<Response> = Response extends unknown ? Response["~errors" & keyof Response] & string : never;

/** An internal error leaves as `Unexpected`, which is always documented. */
type Unlisted<Name, Listed, A> = Name extends Listed
  ? never
  : PublicErrors<A, Name>["name"] extends "Unexpected"
    ? never
    : Name;

/** On a route with `toResponses`, refuses a public error that it does not list. */
export type CheckErrorsListed<R, Schema extends FastifySchema, A> =
  NamesIn<Schema["response"][keyof Schema["response"]]> extends infer Listed
    ? [Listed] extends [never]
      ? unknown
      : [Unlisted<ErrorNames<R>, Listed, A>] extends [never]
        ? unknown
        : Mistake<`Add ${Unlisted<ErrorNames<R>, Listed, A> & string} to this route's toResponses`>
    : never;
