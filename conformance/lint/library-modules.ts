// Turns the tables of programs into files, and into one test for each statement.
import { expect, test } from "vitest";
import { type Library, PRELUDE } from "./library-programs.ts";

/** The `paths` that PRELUDE needs. */
export const IMPORTS = { "#errors": ["./errors.ts"], "#users": ["./users.ts"] };

export function toModules(libraries: Library[]) {
  return libraries.map((library, index) => {
    const { file = "main.ts", dependency, setup, found, clean = [] } = library;
    const statements = [
      ...Object.entries(found).flatMap(([message, codes]) =>
        codes.map((code) => ({ code, messages: [message] })),
      ),
      ...clean.map((code) => ({ code, messages: [] })),
    ];
    const path = `${index}/${file}`;
    const manifest = { name: "app", type: "module", dependencies: dependency && { [dependency]: "*" } };
    return {
      library,
      path,
      statements: statements.map((statement, line) => ({ ...statement, path, line: line + 3 })),
      files: {
        [path]: [PRELUDE, setup, ...statements.map(({ code }) => code)].join("\n"),
        [`${index}/package.json`]: JSON.stringify(manifest),
      },
    };
  });
}

export function testStatements(modules, getFindings) {
  test.each(modules.flatMap(({ statements }) => statements))("$path $code", ({ path, line, messages }) => {
    const found = getFindings().filter((finding) => finding.file === path && finding.line === line);
    expect(found.map(({ message }) => message.slice(0, messages[0]?.length))).toEqual(messages);
  });
}
