// The root tsconfig has no decorators, so these are compiled here, with their messages.
import { expect, test } from "vitest";
import { compile } from "../../compiler/compile.ts";

const PRELUDE = `
import { Ok } from "@mishap/core";
import { validate } from "@mishap/core/validation";
import { Responses } from "@mishap/nest/swagger";
import { RollbackOnErr } from "@mishap/nest";
import { Transactional } from "@nestjs-cls/transactional";
import * as typeorm from "typeorm-transactional";
import { of } from "rxjs";
import { z } from "zod";
import { AppError, createCatalog, OtherError } from "../../../fixtures/catalog.ts";
const catalog = createCatalog();
const find = (id: string) => (id ? Ok({ id }) : AppError.NotFound({ id }));
`;

const UNLISTED = "Add App.NotFound to the names in Responses";

const CASES = [
  { names: '"App.NotFound"', returns: "find(id)" },
  { names: '"App.NotFound"', returns: "Promise.resolve(of(find(id)))" },
  { names: '"App.NotFound", "App.SignedOut"', returns: "find(id)" },
  { names: '"Validation.Failed"', returns: "validate(z.string(), id)" },
  { names: "", returns: "id ? Ok(1) : AppError.Broken({ cause: 1 })" },
  { names: '"App.NotFound"', returns: "({ id })" },
  { names: "", returns: "JSON.parse(id)" },
  { names: "", returns: "undefined" },
  { names: "", returns: "find(id)", message: UNLISTED },
  { names: '"App.Clash"', returns: "Promise.resolve(find(id))", message: UNLISTED },
  { names: '"App.Clash"', returns: "of(find(id))", message: UNLISTED },
  { names: "", returns: "id ? { id } : AppError.NotFound({ id })", message: UNLISTED },
  { names: "", returns: "AppError.Down()", message: "Add App.Down to the names" },
  { names: "", returns: "validate(z.string(), id)", message: "Add Validation.Failed to the names" },
  { names: "", returns: "OtherError.Gone()", message: "Add Other.Gone to the catalog" },
  { names: '"App.NotFound"', also: "@RollbackOnErr(Transactional())", returns: "Promise.resolve(find(id))" },
  {
    names: "",
    also: "@RollbackOnErr(Transactional())",
    returns: "Promise.resolve(find(id))",
    message: UNLISTED,
  },
  { names: "", also: "@RollbackOnErr(typeorm.Transactional())", returns: "find(id)", message: UNLISTED },
  { names: "", also: "@RollbackOnErr(typeorm.Transactional)", returns: "Ok()", message: "is not assignable" },
  { names: "", also: "@RollbackOnErr", returns: "Ok()", message: "Unable to resolve signature" },
  { names: '"Other.Gone"', returns: "Ok(1)", message: "Name an error of the catalog" },
];

test.skipIf(process.env.PREVIOUS_MAJORS)("Responses compiles only if its list has each public error", () => {
  const files = CASES.map(({ names, also = "", returns }, index) => [
    `${index}.ts`,
    `${PRELUDE} export class Users { @Responses(catalog, [${names}]) ${also} find(id: string) { return ${returns}; } }`,
  ]);
  const errors = compile("nest-responses", Object.fromEntries(files), { experimentalDecorators: true }).split(
    /^(?=\d+\.ts)/m,
  );
  const printedFor = (index) => errors.filter((error) => error.startsWith(`${index}.ts`)).join("");
  expect(CASES.map(({ names, returns }, index) => ({ names, returns, printed: printedFor(index) }))).toEqual(
    CASES.map(({ message, also: _also, ...given }) => ({
      ...given,
      printed: message ? expect.stringContaining(message) : "",
    })),
  );
});

test.skipIf(process.env.PREVIOUS_MAJORS)(
  "the advice of Responses comes early in the compiler's message",
  () => {
    const code = `${PRELUDE} export class Users { @Responses(catalog, []) async find(id: string) { return find(id); } }`;
    const printed = compile("nest-advice", { "0.ts": code }, { experimentalDecorators: true });
    expect(printed.slice(0, 300)).toContain(UNLISTED);
  },
);
