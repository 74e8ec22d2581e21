// Lints small programs against the built core and adapters. Other libraries' types are tested in conformance/lint.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { API } from "typescript/sync";
import { checkFile } from "./check-file.ts";
import type { Finding } from "./finding.ts";
import { openWorkspace } from "./project/workspace.ts";

const APP = `
import { defineErrors, Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
export const CardError = defineErrors("Card", {
  Declined: () => ({ message: "Declined" }),
  BankDown: ({ cause }: { cause: unknown }) => ({ message: "The bank is down", cause }),
});
export const catalog = defineCatalog({ errors: [CardError], rules: { "Card.Declined": 402, "Card.BankDown": 503 } });
export async function charge(card = "") {
  if (card === "overdrawn") return CardError.Declined();
  return card === "offline" ? CardError.BankDown({ cause: card }) : Ok({ receipt: card });
}
export async function tryCatch<T, E = Error>(work: Promise<T>): Promise<{ data: T; error: null } | { data: null; error: E }> {
  try { return { data: await work, error: null }; } catch (error) { return { data: null, error: error as E }; }
}
declare const query: (sql: string) => Promise<void>;
export async function inTransaction<T>(work: () => Promise<T>) {
  await query("begin");
  try { const value = await work(); await query("commit"); return value; }
  catch (error) { await query("rollback"); throw error; }
}`;

const PRELUDE = `
import { Err, isErr, isOk, Ok, type Result, unwrap } from "@mishap/core";
import { verbatim } from "@mishap/core/catalog";
import { all, gen, mapErr, rollbackOnErr, tap, tapErr } from "@mishap/core/flow";
import { createFetchAdapter } from "@mishap/fetch";
import { createTaskAdapter } from "@mishap/task";
import { CardError, catalog, charge, inTransaction, tryCatch } from "./app.ts";
declare const use: (...values: unknown[]) => void, cards: string[], on: (listener: () => void) => void;
const [errors, tasks] = [createFetchAdapter(catalog), createTaskAdapter(catalog)];
`;

const CONFIG = {
  module: "nodenext",
  strict: true,
  types: [],
  allowImportingTsExtensions: true,
  noEmit: true,
};

/** Each program is the body of an async function, and must compile. Gives each program's findings. */
export function lintPrograms(programs: readonly string[]): Map<string, Finding[]> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "mishap-lint-")));
  const api = new API({ cwd: folder });
  try {
    const [config, file] = [join(folder, "tsconfig.json"), join(folder, "main.ts")];
    const lines = programs.map(
      (code, index) => `export async function f${index}() { ${code.replaceAll("\n", " ")} }`,
    );
    writeFileSync(file, PRELUDE + lines.join("\n"));
    writeFileSync(join(folder, "app.ts"), APP);
    writeFileSync(join(folder, "package.json"), '{ "name": "app", "type": "module" }');
    writeFileSync(config, JSON.stringify({ compilerOptions: CONFIG }));
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(join(import.meta.dirname, "../.."), join(folder, "node_modules/@mishap"), "junction");

    const project = openWorkspace(api, { configs: [config], found: [], named: [], roots: [] }).owners.get(
      file,
    );
    if (!project) throw new Error("The programs are in no project");
    const [mistake] = [
      ...project.program.getSyntacticDiagnostics(file),
      ...project.program.getSemanticDiagnostics(file),
    ];
    if (mistake)
      throw new Error(
        `${mistake.text}\n${(PRELUDE + lines.join("\n")).slice(mistake.pos, mistake.pos + 200)}`,
      );
    const findings = checkFile(project, file);
    const firstLine = PRELUDE.split("\n").length;
    return new Map(
      programs.map((code, index) => [code, findings.filter(({ line }) => line === firstLine + index)]),
    );
  } finally {
    api.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
