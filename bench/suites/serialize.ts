import { serializeError } from "@mishap/core/inspect";
import { serializeError as theirs } from "serialize-error";
import { atLeast, compare, consume, type Verdict } from "../compare.ts";

const root = Object.assign(new Error("connect ECONNREFUSED"), { code: "ECONNREFUSED", port: 5432 });
const chain = new Error("Could not save the user", { cause: new Error("Query failed", { cause: root }) });

export async function run(): Promise<Verdict[]> {
  const times = await compare("Serialize a chain of three errors", {
    Mishap: () => consume(serializeError(chain)),
    "serialize-error": () => consume(theirs(chain)),
  });
  return [atLeast("serializeError, against serialize-error", 1, times["serialize-error"], times.Mishap)];
}
