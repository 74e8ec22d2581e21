import { defineErrors, Err, Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import * as better from "better-result";
import * as effect from "effect";
import * as neverthrow from "neverthrow";
import * as wellErrors from "wellcrafted/error";
import * as well from "wellcrafted/result";
import { drawChart } from "../chart.ts";
import { atLeast, atMost, compare, consume, type Verdict } from "../compare.ts";

type Fields = { id: string };

// An app has many errors, and a factory that has seen only one is faster than it would be there.
const variants = {
  NotFound: ({ id }: Fields) => ({ message: `No user ${id}`, id }),
  ...Object.fromEntries(
    [..."abcdefgh"].map((key) => [key, ({ id }: Fields) => ({ message: key, [key]: id })]),
  ),
};
const ours = defineErrors(variants);
// A catalog has the factory of an internal error record a stack, and leaves that of a 4xx alone.
const faults = defineErrors("Fault", { NotFound: variants.NotFound });
defineCatalog({ errors: [faults], rules: { "Fault.NotFound": "internal" } });
const theirs = wellErrors.defineErrors(variants);
for (let round = 0; round < 1000; round++)
  for (const make of [...Object.values(ours), faults.NotFound, ...Object.values(theirs)])
    consume(make({ id: "1" }));

class BetterNotFound extends better.TaggedError("NotFound")<Fields & { message: string }> {}
class EffectNotFound extends effect.Data.TaggedError("NotFound")<Fields & { message: string }> {}

const ids = Array.from({ length: 1024 }, (_, index) => `user-${index}`);
let turn = 0;
const nextId = (): string => ids[turn++ & 1023] as string;

// Each contender has its own three calls: shared ones would see every library's shapes, as no app's do.
const mishap1 = (id: string) => (id ? ours.NotFound({ id }) : Ok(id));
const mishap2 = (id: string) => {
  const { data, error } = mishap1(id);
  return error ? Err(error) : Ok(data);
};
const mishap3 = (id: string) => {
  const { data, error } = mishap2(id);
  return error ? Err(error) : Ok(data);
};

const origin1 = (id: string) => (id ? faults.NotFound({ id }) : Ok(id));
const origin2 = (id: string) => {
  const { data, error } = origin1(id);
  return error ? Err(error) : Ok(data);
};
const origin3 = (id: string) => {
  const { data, error } = origin2(id);
  return error ? Err(error) : Ok(data);
};

const well1 = (id: string) => (id ? theirs.NotFound({ id }) : well.Ok(id));
const well2 = (id: string) => {
  const { data, error } = well1(id);
  return error ? well.Err(error) : well.Ok(data);
};
const well3 = (id: string) => {
  const { data, error } = well2(id);
  return error ? well.Err(error) : well.Ok(data);
};

const never1 = (id: string): neverthrow.Result<string, Fields & { name: string; message: string }> =>
  id ? neverthrow.err({ name: "NotFound", message: `No user ${id}`, id }) : neverthrow.ok(id);
const never2 = (id: string) => never1(id).map(String);
const never3 = (id: string) => never2(id).map(String);

const better1 = (id: string): better.Result<string, BetterNotFound> =>
  id ? better.Result.err(new BetterNotFound({ message: `No user ${id}`, id })) : better.Result.ok(id);
const better2 = (id: string) => better1(id).map(String);
const better3 = (id: string) => better2(id).map(String);

const effect1 = (id: string): effect.Result.Result<string, EffectNotFound> =>
  id ? effect.Result.fail(new EffectNotFound({ message: `No user ${id}`, id })) : effect.Result.succeed(id);
const effect2 = (id: string) => effect.Result.map(effect1(id), String);
const effect3 = (id: string) => effect.Result.map(effect2(id), String);

function native1(id: string): string {
  if (id) throw new Error(`No user ${id}`);
  return id;
}
const native2 = (id: string) => String(native1(id));
const native3 = (id: string) => String(native2(id));

export async function run(): Promise<Verdict[]> {
  if (!("stack" in faults.NotFound({ id: "1" }).error)) throw new Error("No origin was recorded");
  const title = "Make a tagged error, return it through three calls, and branch on it";
  const times = await compare(title, {
    Mishap() {
      const { error } = mishap3(nextId());
      if (error?.name === "NotFound") consume(error);
    },
    "neverthrow (a literal, no factory)"() {
      const result = never3(nextId());
      if (result.isErr() && result.error.name === "NotFound") consume(result.error);
    },
    wellcrafted() {
      const { error } = well3(nextId());
      if (error?.name === "NotFound") consume(error);
    },
    "better-result"() {
      const result = better3(nextId());
      if (result.isErr() && result.error._tag === "NotFound") consume(result.error);
    },
    effect() {
      const result = effect3(nextId());
      if (effect.Result.isFailure(result) && result.failure._tag === "NotFound") consume(result.failure);
    },
    "Mishap, with an origin"() {
      const { error } = origin3(nextId());
      if (error?.name === "Fault.NotFound") consume(error);
    },
    "throw new Error"() {
      try {
        native3(nextId());
      } catch (error) {
        if ((error as Error).name === "Error") consume(error);
      }
    },
  });
  if (process.argv.includes("--chart")) drawChart(title, times);
  return [
    atLeast(
      "a 4xx error, against the fastest peer's factory",
      1.5,
      Math.min(times.wellcrafted, times["better-result"], times.effect),
      times.Mishap,
    ),
    atLeast("a 4xx error, against throw new Error", 50, times["throw new Error"], times.Mishap),
    atMost(
      "an error with an origin, against throw new Error",
      1,
      times["throw new Error"],
      times["Mishap, with an origin"],
    ),
  ];
}
