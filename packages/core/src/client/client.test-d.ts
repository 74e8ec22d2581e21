import { expectTypeOf } from "vitest";
import type { Result } from "../index.ts";
import { type ClientError, fromResponse, type RequestAborted } from "./index.ts";

type NotFound = { readonly name: "File.NotFound"; readonly message: string };

expectTypeOf(await fromResponse(fetch(""), (response) => response.blob())).toEqualTypeOf<
  Result<Blob, ClientError>
>();
expectTypeOf(await fromResponse(new Response(), ({ url }) => url)).toEqualTypeOf<
  Result<string, ClientError>
>();
expectTypeOf(await fromResponse<string, NotFound>(fetch(""), (response) => response.text())).toEqualTypeOf<
  Result<string, NotFound | ClientError>
>();
// @ts-expect-error: the data is what `read` gives
void fromResponse<Blob>(fetch(""), (response) => response.text());

// As a callback, it reads JSON.
expectTypeOf((await fetch("").then(fromResponse)).error).toEqualTypeOf<ClientError | null>();
expectTypeOf((await Promise.all([new Response()].map(fromResponse))).at(0)?.error).toEqualTypeOf<
  ClientError | null | undefined
>();

expectTypeOf<RequestAborted["retryable"]>().toEqualTypeOf<true | undefined>();

export const download = <T>(read: (response: Response) => Promise<T>): Promise<Result<T, ClientError>> =>
  fromResponse(fetch(""), read);
