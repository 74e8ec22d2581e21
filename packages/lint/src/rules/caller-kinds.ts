// The kinds of caller that take an Err for a success: what each does with it, and the fix.
import type { Message } from "./candidate.ts";

/** A sign in the code that its author has dealt with the Err. exemptions.ts looks for each. */
export type Exemption =
  "rolls back" | "throws some errors" | "handles the error" | "is reported" | "only reads" | "is read later";

type Fix = {
  /** The rest of the sentence that starts with the caller's name. */
  readonly does: string;
  /** It sends the value to a client, so a private error is a finding of no-raw-result, and a public one is none. */
  readonly sends?: true;
  /** A callback has no good reason to give it a bare error, so that is a finding as an Err is. */
  readonly losesBareErrors?: true;
  readonly advice: string;
  readonly foreignAdvice?: string;
  readonly exemptions?: readonly Exemption[];
};

export type Kind =
  | "dropped"
  | "form action"
  | "predicate"
  | "transaction"
  | "transaction helper"
  | "transactional method"
  | "queue"
  | "scheduler"
  | "listener"
  | "start-up"
  | "invocation"
  | "command"
  | "tool"
  | "server function"
  | "loader"
  | "fetch handler"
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
const RUN = "Wrap the work in `tasks.run`, from @mishap/task,";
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
    losesBareErrors: true,
    advice:
      "Use `rollbackOnErr`, from @mishap/core/flow: start the transaction inside it, and wrap this function in its `throwing`.",
    exemptions: ["rolls back", "only reads"],
  },
  "transaction helper": {
    does: "commits unless this function throws",
    losesBareErrors: true,
    advice:
      "Use `rollbackOnErr`, from @mishap/core/flow, inside that helper: start the transaction in it, and wrap the work in its `throwing`.",
    exemptions: ["rolls back", "only reads"],
  },
  "transactional method": {
    does: "commits unless this method throws",
    losesBareErrors: true,
    advice:
      "Write `@RollbackOnErr(Transactional())`, from @mishap/nest. It rolls back, and the caller still gets the typed Err.",
  },
  queue: {
    does: "completes the job unless this function throws",
    losesBareErrors: true,
    advice: `${RUN} which reports the error and fails the job.`,
    exemptions: ["throws some errors", "is reported"],
  },
  scheduler: {
    does: "counts the run as done unless this function throws",
    losesBareErrors: true,
    advice: `${RUN} which reports the error and throws. Or log the \`error\` in the function.`,
    exemptions: ["handles the error", "throws some errors"],
  },
  listener: {
    does: "drops what this function returns",
    losesBareErrors: true,
    advice: `${RUN} which reports the error and throws. Or handle the \`error\` in the function.`,
    foreignAdvice: READ,
    exemptions: ["handles the error"],
  },
  "start-up": {
    does: "goes on unless this hook throws",
    advice: "`unwrap` the Result, so that the failure is thrown, or log the `error` in the hook.",
    exemptions: ["handles the error"],
  },
  invocation: {
    does: "counts the invocation as a success unless this function throws",
    losesBareErrors: true,
    advice: `${RUN} which reports the error and throws.`,
    exemptions: ["throws some errors", "is reported"],
  },
  command: {
    does: "exits with 0 unless this function throws",
    advice: `${RUN} and set the exit code for what it throws.`,
    exemptions: ["handles the error"],
  },
  tool: {
    does: "gives the model this tool's raw Result or error",
    sends: true,
    advice: `${RUN} which reports the error and throws only the public one.`,
  },
  "server function": {
    does: "gives the browser this function's raw Result or error",
    sends: true,
    advice:
      "Wrap the work in `tasks.result`, from @mishap/task, which gives a typed Result with public errors.",
  },
  loader: {
    does: "gives the browser this function's raw Result or error",
    sends: true,
    advice: "Wrap it in `errors.action`, from @mishap/fetch.",
  },
  "fetch handler": {
    does: "sends this function's raw Result or error with status 200",
    sends: true,
    advice: "Wrap the handler in `errors.handle`, from @mishap/fetch.",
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

export function toRawMessage(problem: string, advice: string): Message {
  const foreignAdvice =
    "Check `error`, and send only the `data`, or the fields of the error that you choose.";
  return { rule: "no-raw-result", problem, advice, foreignAdvice };
}

export function toMessage(caller: string, kind: Kind): Message {
  const { does, sends, advice, foreignAdvice = "Throw the `error` in the function." } = KINDS[kind];
  if (sends) return toRawMessage(`${caller} ${does}`, advice);
  return { rule: "no-result-as-success", problem: `${caller} ${does}`, advice, foreignAdvice };
}
