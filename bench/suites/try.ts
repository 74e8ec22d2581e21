import { Err, tryAsync, trySync } from "@mishap/core";
import * as better from "better-result";
import * as effect from "effect";
import * as neverthrow from "neverthrow";
import * as well from "wellcrafted/result";
import { atLeast, compare, consume, type Times, type Verdict } from "../compare.ts";

let count = 0;
const work = (): number => count++ & 1023;
const workLater = async (): Promise<number> => work();
const describe = (cause: unknown) => ({ name: "Failed", message: "Failed", cause });
const toErr = (cause: unknown) => Err(describe(cause));

function judge(name: string, { Mishap, ...peers }: Times & { Mishap: number }): Verdict {
  return atLeast(
    `a success through ${name}, against the fastest peer`,
    1,
    Math.min(...Object.values(peers)),
    Mishap,
  );
}

export async function run(): Promise<Verdict[]> {
  const sync = await compare("A success through trySync", {
    Mishap: () => consume(trySync({ try: work, catch: toErr })),
    wellcrafted: () => consume(well.trySync({ try: work, catch: toErr })),
    neverthrow: () => consume(neverthrow.fromThrowable(work, describe)()),
    "better-result": () => consume(better.Result.try({ try: work, catch: describe })),
    effect: () => consume(effect.Result.try({ try: work, catch: describe })),
  });
  const later = await compare("A success through tryAsync", {
    Mishap: async () => consume(await tryAsync({ try: workLater, catch: toErr })),
    wellcrafted: async () => consume(await well.tryAsync({ try: workLater, catch: toErr })),
    neverthrow: async () => consume(await neverthrow.fromPromise(workLater(), describe)),
    "better-result": async () => consume(await better.Result.tryPromise({ try: workLater, catch: describe })),
    effect: async () =>
      consume(await effect.Effect.runPromise(effect.Effect.tryPromise({ try: workLater, catch: describe }))),
  });
  return [judge("trySync", sync), judge("tryAsync", later)];
}
