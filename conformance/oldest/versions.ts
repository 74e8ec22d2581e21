// The first version of each peer range. The `oldest` project runs the adapters' tests on these.
import { join } from "node:path";
import { minVersion } from "semver";
import { ROOT } from "../compiler/manual.ts";
import { PACKAGES, peersOf } from "../compiler/packages.ts";

export const FOLDER = join(ROOT, ".tmp/oldest");

export const FLOORS: Record<string, string> = Object.fromEntries(
  PACKAGES.flatMap((name) => Object.entries(peersOf(name))).map(([peer, range]) => [
    peer,
    String(minVersion(range)),
  ]),
);

/** The tests' own libraries that load a peer, and so must be installed beside it. */
const COMPANIONS = {
  "@apollo/server": "5",
  "@as-integrations/express5": "1",
  "@nestjs/apollo": "13",
  "@nestjs/graphql": "13",
  "@nestjs/platform-express": FLOORS["@nestjs/core"],
  "@nestjs/platform-fastify": FLOORS["@nestjs/core"],
  "@tanstack/react-query": FLOORS["@tanstack/query-core"],
  "@testing-library/dom": "10",
  "@testing-library/react": "16",
  "@trpc/tanstack-react-query": FLOORS["@trpc/server"],
  // @nestjs/platform-express 11.0 loads it without declaring it, and would get Express 4's.
  "path-to-regexp": "8",
  "reflect-metadata": "0.2",
  "react-dom": FLOORS.react,
  "react-router": "7",
};

export const OLDEST = { ...FLOORS, ...COMPANIONS };

/** The tests keep the workspace's version: they write zod 4's schemas, and OpenTelemetry's SDK needs a newer API. */
export const FOR_OUR_CODE_ONLY = ["zod", "@opentelemetry/api"];
