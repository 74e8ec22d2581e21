import { readFileSync } from "node:fs";

/** What the test last wrote under a key. `missing`, `down` and `crash` are failures; any other text is the data. */
export async function read(key) {
  const state = readFileSync(`${process.env.BACKEND}/${key}`, "utf8");
  if (state === "crash") throw Object.assign(new Error("SECRET crash"), { key });
  return state;
}
