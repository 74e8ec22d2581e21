// tRPC runs a procedure as nested steps: middlewares, input parsers, output parsers, and the resolver innermost.
// 1. At the resolver an `Err` becomes a failed step, so every middleware sees it as it sees a throw.
// 2. An `Ok` is unwrapped there too, or after the outermost output parser if the schema may describe the whole Result.
// 3. The adapter's middleware, outermost, reports whatever else failed, and gives a `TRPCError` that is safe to send.
import { isResult, Ok } from "@mishap/core";
import { type Boundary, holdsData } from "@mishap/core/adapter";
import { TRPCError } from "@trpc/server";
import type { Failures } from "./failures.ts";
import type { Call, Outcome, Step, Wiring } from "./internals.ts";
import { createOpener } from "./open.ts";
import { wrapThrown } from "./rejections.ts";

type ResultSchema = { parseAsync(value: unknown): Promise<unknown> };

export type Steps = {
  readonly middleware: Step;
  /** For `handle`: an output schema may describe the whole Result. */
  readonly forResults: Wiring;
  /** For `withOutput`: the schema describes only the data. */
  readonly forData: Wiring;
};

/** Whether `resultSchema` made a schema. Only the app's schemas are tested, never a client's data. */
function isResultSchema(schema: unknown): schema is ResultSchema {
  return (schema as { "~standard"?: { vendor?: string } } | undefined)?.["~standard"]?.vendor === "mishap";
}

function checkErr(schema: ResultSchema, result: unknown): Promise<unknown> {
  return schema.parseAsync(result).catch((cause) => {
    throw new TRPCError({ code: "INTERNAL_SERVER_ERROR", message: "Output validation failed", cause });
  });
}

/** Runs an output parser on the whole `Ok`, and on its data if the schema turns out not to describe a Result. */
async function parseEither(parser: Step, call: Call, outcome: Outcome): Promise<Outcome> {
  const parse = (data: unknown): Promise<Outcome> =>
    parser({ ...call, next: async () => ({ ...outcome, data }) });
  if (!holdsData(outcome.data)) return parse(outcome.data);
  const whole = await parse(outcome.data).catch(() => undefined);
  if (whole && isResult(whole.data)) return whole;
  return { ...outcome, data: Ok((await parse(outcome.data.data)).data) };
}

/** Catches a thrown object before tRPC copies it, which would lose where it was made. */
function appMiddleware(step: Step): Step {
  return async (call) => {
    try {
      return await step(call);
    } catch (thrown) {
      throw wrapThrown(thrown);
    }
  };
}

/** What the adapter does at each step of a procedure. */
export function createSteps(boundary: Boundary, failures: Failures): Steps {
  const openValue = createOpener(boundary, failures);

  function fail(outcome: Outcome, thrown: unknown, call: Call): Outcome {
    return { ...outcome, ok: false, data: undefined, error: failures.toThrown(thrown, call) };
  }

  function open(outcome: Outcome, call: Call, isHandled: boolean): Outcome {
    if (outcome.isOpened) return outcome;
    try {
      outcome.data = openValue(outcome.data, call, isHandled);
      outcome.isOpened = true;
      return outcome;
    } catch (thrown) {
      return fail(outcome, thrown, call);
    }
  }

  /** Runs the rest of a call, and reports whatever goes wrong in it. */
  function outermost(rest: Step): Step {
    return async (call) => {
      try {
        const outcome = await rest(call);
        if (outcome.ok) return open(outcome, call, false);
        return boundary.recall(outcome.error) ? outcome : fail(outcome, outcome.error, call);
      } catch (thrown) {
        throw failures.toThrown(thrown, call);
      }
    };
  }

  /** An `Err` fails here, so that a transaction's middleware sees it wherever it stands. A throw goes on as it is. */
  function resolver(step: Step, schema: unknown): Step {
    function onOutcome(outcome: Outcome, call: Call): Outcome | Promise<Outcome> {
      const { error } = boundary.toResult(outcome.data);
      if (error === null) return schema ? outcome : open(outcome, call, true);
      if (!isResultSchema(schema)) return fail(outcome, error, call);
      return checkErr(schema, outcome.data).then((checked) => fail(outcome, checked, call));
    }
    return (call) =>
      step(call).then(
        (outcome) => onOutcome(outcome, call),
        (thrown) => Promise.reject(wrapThrown(thrown)),
      );
  }

  function output(parser: Step, schema: unknown, isOutermost: boolean): Step {
    return async (call) => {
      let outcome = isResultSchema(schema) ? await parser(call) : await call.next();
      if (outcome.ok && !isResultSchema(schema)) outcome = await parseEither(parser, call, outcome);
      return outcome.ok && isOutermost ? open(outcome, call, true) : outcome;
    };
  }

  const middleware = outermost((call) => call.next());

  return {
    middleware,
    forResults: { middleware, outermost, appMiddleware, resolver, output },
    forData: {
      middleware,
      outermost,
      appMiddleware,
      resolver: (step) => resolver(step, undefined),
      output: (parser) => parser,
    },
  };
}
