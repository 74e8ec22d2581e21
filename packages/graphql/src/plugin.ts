import { isStream, mapStream } from "@mishap/core/adapter";
import { type ExecutionResult, GraphQLError, type GraphQLSchema } from "graphql";
import { copyError } from "./copy-error.ts";
import { isGraphqlError } from "./rejections.ts";
import { guardSchema } from "./resolvers.ts";

type Payload = ExecutionResult & { incremental?: readonly Payload[]; completed?: readonly Payload[] };
type Operation = { args: { contextValue: unknown } };
type ResultHook = (event: { result: unknown; setResult(result: never): void }) => void;
type ErrorHook = (event: { error: unknown; context?: unknown; setError(error: unknown): void }) => void;

/** The hooks that are used, spelled out so that graphql-js users need no Yoga types. */
export type YogaPlugin = {
  onSchemaChange(event: { schema: GraphQLSchema }): void;
  onPluginInit(event: { registerContextErrorHandler(handler: ErrorHook): void }): void;
  onParse(event: { parseFn(source: string): unknown }): void;
  onExecute(event: Operation): { onExecuteDone: ResultHook };
  onSubscribe(event: Operation): { onSubscribeResult: ResultHook };
};

/** Makes an error safe to send. Where it arose decides whether it can still set the HTTP status or headers. */
export type Answer = (error: unknown, context: unknown, place: "context" | "result" | "part") => GraphQLError;

/** A Yoga plugin that passes every error through `answer`, before Yoga's own masking sees it. */
export function createPlugin(makeSafe: Answer): YogaPlugin {
  let YogasError: typeof GraphQLError | undefined;

  /** Yoga tests with `instanceof`, so it would mask and log a safe error from a second copy of `graphql`. */
  const answer: Answer = (thrown, context, place) => {
    const error = makeSafe(thrown, context, place);
    const inner = error.originalError ?? error;
    if (!YogasError || !isGraphqlError(inner) || inner.originalError) return error;
    return inner instanceof YogasError
      ? error
      : copyError(YogasError, error.message, error, error.extensions);
  };

  function rewrite(payload: Payload, context: unknown, place: "result" | "part" = "result"): Payload {
    const { errors, incremental, completed } = payload;
    if (!errors && !incremental && !completed) return payload;
    return {
      ...payload,
      ...(errors && { errors: errors.map((error) => answer(error, context, place)) }),
      // Yoga's masking does not look into the parts that @defer and @stream send.
      ...(incremental && { incremental: incremental.map((part) => rewrite(part, context, "part")) }),
      ...(completed && { completed: completed.map((part) => rewrite(part, context, "part")) }),
    };
  }

  function onResult(context: unknown): ResultHook {
    return ({ result, setResult }) => {
      const onPayload = (payload: unknown): Payload => rewrite(payload as Payload, context);
      const safe = isStream(result)
        ? mapStream(result, onPayload, (error) => answer(error, context, "part"))
        : onPayload(result);
      if (safe !== result) setResult(safe as never);
    };
  }

  return {
    onSchemaChange: ({ schema }) => guardSchema(schema),
    onPluginInit({ registerContextErrorHandler }) {
      registerContextErrorHandler(({ error, context, setError }) =>
        setError(answer(error, context, "context")),
      );
    },
    onParse({ parseFn }) {
      try {
        // A syntax error is the one way to learn Yoga's own class.
        if (!YogasError) parseFn("{");
      } catch (error) {
        YogasError = isGraphqlError(error) ? (error.constructor as typeof GraphQLError) : GraphQLError;
      }
    },
    onExecute: ({ args }) => ({ onExecuteDone: onResult(args.contextValue) }),
    onSubscribe: ({ args }) => ({ onSubscribeResult: onResult(args.contextValue) }),
  };
}
