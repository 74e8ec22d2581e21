import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Makes a folder hold exactly these generated files. With --check it writes nothing, and fails if it would have to. */
export function updateFolder(folder: string, files: ReadonlyMap<string, string>): void {
  const read = (name: string): string | false =>
    existsSync(join(folder, name)) && readFileSync(join(folder, name), "utf8");
  const names = new Set([...files.keys(), ...globSync("*", { cwd: folder })]);
  for (const name of [...names].filter((name) => read(name) !== files.get(name))) {
    const [path, text] = [join(folder, name), files.get(name)];
    if (process.argv.includes("--check")) {
      console.error(`${path} is out of date. If the change is meant, run: pnpm api`);
      process.exitCode = 1;
    } else if (text === undefined) {
      rmSync(path);
    } else {
      mkdirSync(folder, { recursive: true });
      writeFileSync(path, text);
    }
  }
}
