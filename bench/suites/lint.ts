import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { atMost, type Verdict } from "../compare.ts";

const LINT = join(import.meta.dirname, "../../packages/lint/bin/mishap-lint.js");
const ROUNDS = 7;

/** A feature: two errors, and functions that call its own and the previous file's. */
const writeFeature = (n: number): string => `
import { defineErrors, Err, Ok, tryAsync } from "@mishap/core";
import { all, gen, map } from "@mishap/core/flow";
import { find as previous } from "./${n % 10 === 0 ? n : n - 1}.ts";
const Errors = defineErrors("F${n}", {
  NotFound: ({ id }: { id: string }) => ({ message: id, id }),
  Failed: ({ cause }: { cause: unknown }) => ({ message: "Failed", cause }),
});
const table = new Map<string, { id: string; n${n}: number }>();
export async function find(id: string) {
  const { data, error } = await tryAsync({ try: async () => table.get(id), catch: (cause) => Errors.Failed({ cause }) });
  if (error) return Err(error);
  console.log("found", id);
  return data ? Ok(data) : Errors.NotFound({ id });
}
export async function save(ids: string[]) {
  const found = await all(ids.map(previous));
  if (found.error) return found;
  for (const id of ids) table.set(id, { id, n${n}: 1 });
  ids.forEach((id) => table.delete(id));
  return map(await find("1"), (row) => row.id);
}
export const move = (from: string, to: string) =>
  gen(async function* ($) {
    const row = yield* $(find(from));
    $.onErr(() => save([from]));
    yield* $(save([to]));
    return row.id;
  });`;

function writeProject(count: number): string {
  const cwd = join(import.meta.dirname, `../.tmp/lint-${count}`);
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  writeFileSync(join(cwd, "tsconfig.json"), '{ "extends": "../../../tsconfig.base.json" }');
  for (let n = 0; n < count; n++) writeFileSync(join(cwd, `${n}.ts`), writeFeature(n));
  return cwd;
}

export async function run(): Promise<Verdict[]> {
  const [small, large] = [writeProject(50), writeProject(500)];
  const commands = [
    ["tsc --noEmit, 500 files", large, "tsc"],
    ["mishap-lint, 500 files", large, LINT],
    ["mishap-lint, 50 files", small, LINT],
  ].map(([name, cwd, program]) => ({ name, cwd, program, samples: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { cwd, program, samples } of commands) {
      const start = performance.now();
      execFileSync(program as string, { cwd });
      samples.push(performance.now() - start);
    }
  }
  console.log("\nChecking a generated project");
  const [tsc = 0, many = 0, few = 0] = commands.map(({ name = "", samples }) => {
    const median = samples.toSorted((a, b) => a - b)[ROUNDS >> 1] as number;
    console.log(`  ${name.padEnd(34)}${median.toFixed(0).padStart(12)} ms`);
    return median;
  });
  return [
    atMost("mishap-lint on 500 files, against tsc", 3, tsc, many),
    atMost("mishap-lint on 500 files, against 50", 10, few, many),
  ];
}
