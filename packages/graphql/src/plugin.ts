// Yoga's side. When an operation starts, the plugin begins to watch it. A second plugin, put after all of the app's,
// replaces each error of a result. A hook's failure reaches no plugin, so it is caught just before Yoga's own masking.
import { isStream } from "@mishap/core/adapter";
import type { ExecutionResult, GraphQLError, GraphQLSchema } from "graphql";
import type { Failures } from "./failures.ts";
import { createClassConverter, findEndOfAppPlugins, runBeforeMasking } from "./internals.ts";
import { type Watch, watchOperation, wrapDefault } from "./watch.ts";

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

/** A Yoga plugin that makes every error safe after all other plugins have seen it, wherever it stands among them. */
export function createPlugin(failures: Failures, steps: Watch["steps"]): YogaPlugin {
  let toYogaClass: Change | undefined;

  function toThrown(error: unknown, context: unknown): GraphQLError {
    const safe = failures.toThrown(error, context);
    return toYogaClass ? toYogaClass(safe) : safe;
  }

  const onError: ErrorHook = ({ error, context, setError }) => setError(toThrown(error, context));

  const last = {
    onPluginInit: ({ registerContextErrorHandler }: Init) => registerContextErrorHandler(onError),
    onValidate:
      ({ context }: { context: unknown }) =>
      ({ result, setResult }: { result: unknown[]; setResult(errors: unknown[]): void }) => {
        if (result.length > 0) setResult(result.map((error) => toThrown(error, context)));
      },
    onExecute: ({ args }: Operation) => ({
      onExecuteDone: onEachError((error) => toThrown(error, args.contextValue)),
    }),
    onSubscribe: ({ args }: Operation) => ({
      onSubscribeResult: onEachError((error) => toThrown(error, args.contextValue)),
      onSubscribeError: (event: ErrorEvent) => onError({ ...event, context: args.contextValue }),
    }),
  };

  function start({ args }: Operation): void {
    watchOperation(Object(args.contextValue), { operation: args, steps, masksLast: true });
    args.fieldResolver = wrapDefault(args.fieldResolver);
  }

  return {
    onYogaInit: ({ yoga }) => runBeforeMasking(yoga, toThrown),
    onPluginInit({ plugins, addPlugin }) {
      const index = findEndOfAppPlugins(plugins);
      if (index === undefined) addPlugin(last as never);
      else plugins.splice(index, 0, last);
    },
    onParse({ parseFn }) {
      toYogaClass ??= createClassConverter(parseFn);
    },
    onExecute: start,
    onSubscribe: start,
    // Apollo Server's hook. It would take this plugin, call none of the hooks above, and send private errors.
    serverWillStart() {
      throw new TypeError(
        "errors.plugin is for Yoga. For Apollo Server, write new (errors.apollo(ApolloServer))(config). In NestJS, use @mishap/nest",
      );
    },
  } as YogaPlugin;
}
