// Where each client library's error keeps the facts of a failed call. Data cannot pass: only a real `Error` comes here.
import { isNativeError } from "../errors/guards.ts";
import { isInterruption } from "./no-response.ts";

/** What is known of a failed call. */
export type Call = {
  /** The public error, if the protocol has a place for one. */
  readonly error?: unknown;
  readonly graphqlErrors?: unknown;
  readonly method?: unknown;
  readonly status?: number | undefined;
  readonly headers?: unknown;
  /** As the library left it: parsed, or text, bytes, a `Blob` or a stream. */
  readonly body?: unknown;
  /** The library could make nothing of the response, so that even a 2xx is a failure. */
  readonly isUnreadable?: boolean;
  /** Why no response came, or only part of one. */
  readonly cause?: unknown;
  readonly signal?: Pick<AbortSignal, "aborted" | "reason"> | undefined;
};

// biome-ignore lint/suspicious/noExplicitAny: each row reads its own library's fields
export type Thrown = Record<string, any>;

const CUT_OFF = /^(Type|Abort|Timeout)Error$/;

/** The first row that knows an error reads it. */
const LIBRARIES: Record<string, (thrown: Thrown) => Call | false> = {
  tRPC(thrown) {
    if (thrown.name !== "TRPCClientError") return false;
    const { data, meta = {}, cause } = thrown;
    // An `EventSource` fails with an event. That of the `eventsource` package has the status as its `code`.
    const eventStatus = cause?.type === "error" && typeof cause.code === "number" ? cause.code : undefined;
    // The links drop the response when its body is no JSON. That is a gateway's page, as a rule.
    const lostStatus = cause?.name === "SyntaxError" ? 0 : undefined;
    const status = data?.httpStatus ?? meta.response?.status ?? eventStatus ?? lostStatus;
    return {
      // `createTrpcFetch` rejects with an error that it has read already.
      error: data?.error ?? cause?.responseError,
      status,
      headers: meta.response?.headers,
      // With `data`, the body is tRPC's own, and holds the other calls of the batch.
      body: data ? undefined : meta.responseJSON,
      isUnreadable: status !== undefined && !CUT_OFF.test(cause?.name),
      cause: cause === undefined || isNativeError(cause) ? cause : thrown,
      signal: meta.signal,
    };
  },

  axios(thrown) {
    const { isAxiosError, response, request, config, code, message } = thrown;
    const isCutOff = /^(ECONN|ETIMEDOUT|ERR_NETWORK)/.test(code) || message === "stream has been aborted";
    return (
      isAxiosError === true && {
        method: config?.method,
        // Its fetch adapter drops a response whose body broke off, which Node.js calls "terminated".
        status: response?.status ?? (message === "terminated" ? 0 : undefined),
        headers: response?.headers,
        body: response?.data,
        // Without a request, the call itself was wrong.
        cause: code === "ERR_CANCELED" || (response ? isCutOff : request) ? thrown : undefined,
        // The body arrived but could not be decoded. `ERR_BAD_*` is also how axios refuses a status.
        isUnreadable:
          Boolean(response) &&
          !isCutOff &&
          code !== "ERR_CANCELED" &&
          !/^ERR_BAD_(REQUEST|RESPONSE)$/.test(code),
        signal: code === "ERR_CANCELED" ? { aborted: true, reason: config?.signal?.reason } : undefined,
      }
    );
  },

  ofetch: (thrown) =>
    thrown.name === "FetchError" && {
      status: thrown.response?.status,
      headers: thrown.response?.headers,
      body: thrown.data,
      cause: thrown.request && !thrown.response ? (thrown.cause ?? thrown) : undefined,
      signal: thrown.options?.signal,
    },

  "graphql-request": ({ request, response }) =>
    request?.query !== undefined && {
      graphqlErrors: response?.errors,
      status: response?.status,
      headers: response?.headers,
      body: response?.body,
    },

  "Apollo Client's HTTP errors": ({ name, response, bodyText, result }) =>
    /^Server(Parse)?Error$/.test(name) && {
      status: response?.status,
      headers: response?.headers,
      body: bodyText ?? result,
    },

  "Apollo Client 3, urql": ({ graphQLErrors, networkError, response }) =>
    (graphQLErrors !== undefined || networkError !== undefined) && {
      status: response?.status,
      headers: response?.headers,
      cause: networkError ?? undefined,
      isUnreadable: networkError != null && !isInterruption(networkError),
      ...(/^Server(Parse)?Error$/.test(networkError?.name) && findCall(networkError)),
      ...(graphQLErrors?.length > 0 && { graphqlErrors: graphQLErrors }),
    },

  // Apollo Client 4, graphql-request and ofetch pass on the reason of a signal as it is.
  "a signal's reason": (thrown) =>
    thrown[Symbol.toStringTag as never] === "DOMException" &&
    /^(Abort|Timeout)Error$/.test(thrown.name) && { cause: thrown },

  "a GraphQLError": (thrown) => thrown.extensions?.error !== undefined && { graphqlErrors: [thrown] },

  "Apollo Client 4, and any other holder of GraphQL errors": ({ errors, response, data }) => ({
    graphqlErrors: errors ?? response?.errors ?? data?.errors,
    headers: response?.headers,
  }),
};

/** What an `Error` says of the call that failed. It says nothing if no client library made it. */
export function findCall(thrown: Error): Call {
  for (const readCall of Object.values(LIBRARIES)) {
    const call = readCall(thrown);
    if (call) return call;
  }
  return {};
}
