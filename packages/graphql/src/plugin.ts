import { isStream } from "@mishap/core/adapter";
import type { ExecutionResult, GraphQLError, GraphQLSchema } from "graphql";
import type { Answers } from "./answers.ts";
import { guardDefault, type Watch, watchOperation } from "./watch.ts";
import { answerBeforeMasking, createAdopter, findEndOfAppPlugins } from "./yoga-internals.ts";

type Payload = ExecutionResult & { incremental?: readonly Payload[]; completed?: readonly Payload[] };
type Operation = { args: { schema: GraphQLSchema; contextValue: unknown; fieldResolver?: unknown } };
type ResultEvent = { result: unknown; setResult(result: never): void };
type ResultHook = (event: ResultEvent) => { onNext(event: ResultEvent): void } | undefined;
type ErrorEvent = { error: unknown; context?: unknown; setError(error: unknown): void };
type ErrorHook = (event: ErrorEvent) => void;
type Init = {
  plugins: object[];
  addPlugin(plugin: never): void;
  registerContextErrorHandler(handler: ErrorHook): void;
};

/** The hooks that are used, spelled out so that graphql-js users need no Yoga types. */
export type YogaPlugin = {
  onYogaInit(event: { yoga: unknown }): void;
  onPluginInit(event: Init): void;
  onParse(event: { parseFn(source: string): unknown }): void;
  onExecute(event: Operation): void;
  onSubscribe(event: Operation): void;
};

type Change = (error: GraphQLError) => GraphQLError;

function mapErrors(payload: Payload, change: Change): Payload {
  const { errors, incremental, completed } = payload;
  if (!errors && !incremental && !completed) return payload;
  return {
    ...payload,
    ...(errors && { errors: errors.map((error) => change(error)) }),
    // Yoga's masking does not look into the parts that @defer and @stream send.
    ...(incremental && { incremental: incremental.map((part) => mapErrors(part, change)) }),
    ...(completed && { completed: completed.map((part) => mapErrors(part, change)) }),
  };
}

function onEachError(change: Change): ResultHook {
  function onNext({ result, setResult }: ResultEvent): undefined {
    const changed = mapErrors(result as Payload, change);
    if (changed !== result) setResult(changed as never);
  }
  return (event) => (isStream(event.result) ? { onNext } : onNext(event));
}

/** Yoga knows that this is how an operation stops when its client has left. */
function isDeparture(error: unknown, context: unknown): boolean {
  const signal = (context as { request?: { signal?: AbortSignal } } | undefined)?.request?.signal;
  return signal?.aborted === true && error instanceof Error && error.name === "AbortError";
}

/** A Yoga plugin that answers every error after all other plugins have seen it, wherever it stands among them. */
export function createPlugin(answers: Answers, steps: Watch["steps"]): YogaPlugin {
  const watch: Watch = { steps, answersLast: true };
  let adopt: Change | undefined;

  function answer(error: unknown, context: unknown): GraphQLError {
    const safe = answers.answer(error, context);
    return adopt ? adopt(safe) : safe;
  }

  const onError: ErrorHook = ({ error, context, setError }) => {
    if (!isDeparture(error, context)) setError(answer(error, context));
  };

  const last = {
    onPluginInit: ({ registerContextErrorHandler }: Init) => registerContextErrorHandler(onError),
    onValidate:
      ({ context }: { context: unknown }) =>
      ({ result, setResult }: { result: unknown[]; setResult(errors: unknown[]): void }) => {
        if (result.length > 0) setResult(result.map((error) => answer(error, context)));
      },
    onExecute: ({ args }: Operation) => ({
      onExecuteDone: onEachError((error) => answer(error, args.contextValue)),
    }),
    onSubscribe: ({ args }: Operation) => ({
      onSubscribeResult: onEachError((error) => answer(error, args.contextValue)),
      onSubscribeError: (event: ErrorEvent) => onError({ ...event, context: args.contextValue }),
    }),
  };

  function start({ args }: Operation): void {
    watchOperation(args.schema, Object(args.contextValue), watch);
    args.fieldResolver = guardDefault(args.fieldResolver);
  }

  return {
    onYogaInit: ({ yoga }) => answerBeforeMasking(yoga, answer),
    onPluginInit({ plugins, addPlugin }) {
      const index = findEndOfAppPlugins(plugins);
      if (index === undefined) addPlugin(last as never);
      else plugins.splice(index, 0, last);
    },
    onParse({ parseFn }) {
      adopt ??= createAdopter(parseFn);
    },
    onExecute: start,
    onSubscribe: start,
  };
}
