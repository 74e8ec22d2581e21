import { isNativeError, isTaggedError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { fromThrown } from "../result/bridge.ts";
import { errorInside } from "../result/failure.ts";
import { fromAnswer, parseJson, toRejected, withRetryAdvice } from "./answer.ts";
import { fromDigest } from "./digest.ts";
import { RequestError } from "./errors.ts";
import { fromNoAnswer } from "./no-answer.ts";

type GraphqlError = { extensions?: { error?: unknown } } | null;
type Reply = { status: number; headers?: unknown; errors?: GraphqlError[]; data?: unknown; body?: unknown };

/** The fields that the client libraries' errors have between them. */
type Thrown = Error & {
  digest?: unknown;
  code?: unknown;
  data?: { error?: unknown; httpStatus?: number };
  meta?: { response?: Reply };
  response?: Reply;
  request?: { query?: unknown };
  isAxiosError?: boolean;
  errors?: GraphqlError[];
  graphQLErrors?: GraphqlError[];
  networkError?: Thrown;
  bodyText?: string;
  result?: unknown;
};

function fromTrpcError({ data, meta, cause }: Thrown): TaggedError | undefined {
  const headers = meta?.response?.headers;
  if (isTaggedError(data?.error)) return withRetryAdvice(data.error, headers);
  // tRPC's links drop the response when its body is no JSON. That is a gateway's page, as a rule.
  if ((cause as Error | undefined)?.name === "SyntaxError" && !meta?.response)
    return { ...toRejected(0, undefined), retryable: true } as TaggedError;
  const status = data?.httpStatus ?? meta?.response?.status;
  // `fetch` also fails when the connection drops after the headers.
  const wasCut = /^(Type|Abort|Timeout)Error$/.test((cause as Error | undefined)?.name ?? "");
  if (status !== undefined && !wasCut) return withRetryAdvice(toRejected(status, undefined), headers);
  return cause === undefined ? undefined : fromNoAnswer(cause);
}

function findGraphqlError(errors: unknown, headers: unknown): TaggedError | undefined {
  const error = Array.isArray(errors) && errors.map((one) => one?.extensions?.error).find(isTaggedError);
  return error ? withRetryAdvice(error, headers) : undefined;
}

function readError(thrown: Thrown): TaggedError | undefined {
  const { name, response, networkError, isAxiosError } = thrown;
  if (name === "TRPCClientError") return fromTrpcError(thrown);

  // Where axios, Apollo Client 4 and 3, ofetch and graphql-request keep the body.
  const body = parseJson(
    isAxiosError ? response?.data : (thrown.bodyText ?? thrown.result ?? thrown.data ?? response?.body),
  );
  const errors =
    thrown.graphQLErrors ?? thrown.errors ?? response?.errors ?? (body as Reply | undefined)?.errors;
  const carried = findGraphqlError(errors, response?.headers) ?? findGraphqlError([thrown], undefined);
  if (carried) return carried;

  const isClients =
    isAxiosError || networkError || /^(Fetch|Server|ServerParse)Error$/.test(name) || thrown.request?.query;
  if (!isClients) return;
  if (response && response.status >= 300) return fromAnswer(response.status, response.headers, body);
  if (networkError) return readError(networkError) ?? fromNoAnswer(networkError);
  if (thrown.code === "ERR_CANCELED") return RequestError.Aborted({ cause: thrown }).error;
  // Without a request, the call itself was wrong.
  return response || !thrown.request
    ? undefined
    : fromNoAnswer(isAxiosError ? thrown : (thrown.cause ?? thrown));
}

/**
 * The public error inside what tRPC, Apollo Client, urql, graphql-request, axios or ofetch threw, or inside a Next.js
 * `digest`. If such a client got no answer, or one that is not Mishap's, it is a `Request` error. Otherwise it is `fromThrown`.
 *
 * @example
 * const error = fromClientError(await axios.get("/users/7").catch((thrown) => thrown));
 */
export function fromClientError(thrown: unknown): TaggedError {
  const inner = errorInside(thrown) as Thrown;
  try {
    const found = isNativeError(inner) && (fromDigest(inner.digest) ?? readError(inner));
    if (found) return found;
  } catch {}
  return fromThrown(thrown);
}
