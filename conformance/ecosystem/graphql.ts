import { createRequire } from "node:module";

const from = new URL(process.env.PREVIOUS_MAJORS ? "../previous/" : "../", import.meta.url);

/** The copy of graphql-js that Node gives Yoga. An `import` in a test would get the test runner's own. */
export const { GraphQLError, GraphQLScalarType, graphql, parse, printSchema } =
  createRequire(from)("graphql");
