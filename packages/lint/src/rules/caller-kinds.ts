// The kinds of caller that take an Err for a success: what each does with it, and the fix.
import type { Message } from "./candidate.ts";

/** A sign in the code that its author has dealt with the Err. exemptions.ts looks for each. */
export type Exemption =
  "rolls back" | "throws some errors" | "handles the error" | "only reads" | "is read later";

type Fix = {
  /** The rest of the sentence that starts with the caller's name. */
  readonly does: string;
  readonly advice: string;
  readonly foreignAdvice?: string;
  readonly exemptions?: readonly Exemption[];
};

export type Kind =
  | "dropped"
  | "form action"
  | "predicate"
  | "transaction"
  | "transactional method"
  | "queue"
  | "scheduler"
  | "query"
  | "mutation"
  | "fetcher"
  | "retry"
  | "circuit breaker"
  | "cache"
  | "Next.js cache"
  | "chained handler"
  | "handler"
  | "Hono handler"
  | "page data"
  | "middleware"
  | "guard"
  | "step";

const READ = "Read the `error` in the function. To ignore it on purpose, write `void` before the call.";
const RESPOND = "Check `error` in the function, and send a response for it.";

export const KINDS: Record<Kind, Fix> = {
  dropped: {
    does: "drops what this function returns",
    advice: READ,
    foreignAdvice: READ,
    exemptions: ["handles the error"],
  },
  "form action": {
    does: "drops what a form's action returns",
    advice: "Read it with `useActionState`, or throw it to the boundary: `await errors.unwrap(result)`.",
    foreignAdvice: "Read it with `useActionState`, or throw the `error` in the action.",
    exemptions: ["handles the error"],
  },
  predicate: {
    does: "takes any Result for true",
    advice: "Return `isOk(result)`. If the function is async, await the Results first.",
    foreignAdvice: "Test the `error`. If the function is async, await the Results first.",
  },
  transaction: {
    does: "commits unless this function throws",
    advice:
      "Use `rollbackOnErr`, from @mishap/core/flow: start the transaction inside it, and wrap this function in its `throwing`.",
    exemptions: ["rolls back", "only reads"],
  },
  "transactional method": {
    does: "commits unless this method throws",
    advice:
      "`unwrap` the Result in it, or start the transaction inside `rollbackOnErr`, from @mishap/core/flow.",
  },
  queue: {
    does: "completes the job unless this function throws",
    advice: "`unwrap` the Result, so that the job fails.",
    exemptions: ["throws some errors"],
  },
  scheduler: {
    does: "counts the run as done unless this function throws",
    advice: "Log the `error` in the function, or `unwrap` the Result.",
    exemptions: ["handles the error", "throws some errors"],
  },
  query: {
    does: "keeps what this function returns as the query's data",
    advice: "Use `defineQuery`, from `createQueryFactories` in @mishap/react/query.",
    exemptions: ["throws some errors", "is read later"],
  },
  mutation: {
    does: "calls `onSuccess` unless this function throws",
    advice: "Use `defineMutation`, from `createQueryFactories` in @mishap/react/query.",
    exemptions: ["throws some errors", "is read later"],
  },
  fetcher: {
    does: "keeps what this function returns as data",
    advice: "`unwrap` the Result, so that the hook gets an `error`.",
    exemptions: ["throws some errors", "is read later"],
  },
  retry: {
    does: "tries again only if this function throws",
    advice: "Use `retry`, from @mishap/core/flow, or `unwrap` the Result.",
    exemptions: ["throws some errors"],
  },
  "circuit breaker": {
    does: "counts a failure only if this function throws",
    advice: "`unwrap` the Result, so that the circuit can open.",
    exemptions: ["throws some errors"],
  },
  cache: {
    does: "caches what this function returns",
    advice: "`unwrap` the Result, so that no failure is cached.",
    exemptions: ["throws some errors"],
  },
  "Next.js cache": {
    does: "caches what this function returns",
    advice: "Throw the failure, so that it is not cached: `return errors.unwrap(result)`.",
    exemptions: ["throws some errors"],
  },
  "chained handler": {
    does: "sends no error response for a Result",
    advice: "Wrap the handler in `errors.handle`, or in `errors.guard` if another handler follows it.",
    foreignAdvice: RESPOND,
  },
  handler: {
    does: "sends no error response for a Result",
    advice: "Wrap the handler in `errors.handle`.",
    foreignAdvice: RESPOND,
  },
  "Hono handler": {
    does: "sends no error response for a Result",
    advice: "Return `errors.respond(c, result)`.",
    foreignAdvice: RESPOND,
  },
  "page data": {
    does: "uses what this function returns as it is",
    advice: "Return the data: `await errors.unwrap(result)`.",
  },
  middleware: {
    does: "does not look at what a middleware returns",
    advice: "Wrap it in `errors.guard`.",
    foreignAdvice: RESPOND,
  },
  guard: { does: "lets the request in when this returns an Err", advice: "Make it with `errors.guard`." },
  step: {
    does: "refuses the request only if this function throws",
    advice: "`unwrap` the Result, so that a failure is thrown.",
  },
};

export function toMessage(caller: string, kind: Kind): Message {
  const { does, advice, foreignAdvice = "Throw the `error` in the function." } = KINDS[kind];
  return { rule: "no-result-as-success", problem: `${caller} ${does}`, advice, foreignAdvice };
}
