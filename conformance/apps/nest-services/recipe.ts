import { load } from "../../compiler/load.ts";

const tsconfig = JSON.stringify({
  compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
});

/** A block of the manual, compiled as Nest's CLI compiles an app. */
export const recipe = (page, file, overrides) =>
  load(page, file, { "tsconfig.json": tsconfig, ...overrides });
