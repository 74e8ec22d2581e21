import { Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { createTaskAdapter } from "@mishap/task";
import { compare, consume, type Verdict } from "../compare.ts";

const tasks = createTaskAdapter(defineCatalog({ errors: [], rules: {} }));

let count = 0;
const work = async () => Ok({ id: count++ & 1023, name: "Ada" });

export async function run(): Promise<Verdict[]> {
  const times = await compare("A success through a task", {
    "a bare await": async () => consume((await work()).data),
    "tasks.run": async () => consume(await tasks.run(work, { name: "find" })),
    "tasks.result": async () => consume(await tasks.result(work, { name: "find" })),
  });
  const [bare, ours] = [times["a bare await"], times["tasks.run"]];
  return [
    {
      work: "a success through tasks.run, against a bare await",
      measured: `${(ours / bare).toFixed(2)}× the time, ${((ours - bare) / 1000).toFixed(2)} µs more`,
      target: "at most 2 µs more",
      isMet: ours - bare <= 2000,
    },
  ];
}
