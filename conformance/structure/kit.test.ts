// What the kit exports is released for good, so its list is pinned. To add a name, two adapters should need it.
import { globSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT, readPage } from "../compiler/manual.ts";

const EXPORTS = `
  AdapterOptions Answered AnyAnswers Boundary Content ConvertedNames createBoundary createValueFilter
  Declared DeclaredError DeclaredResult describeErrors describeProblems ErrorDescription errorInside
  ErrorNames failureOf findRequest findSettled FormatOption fromFastifyError fromFastifyValidation
  fromMiddlewareError guardBytes hasClientLeft HeaderList holdsData holdsError isExactErr isFailure
  isFromOtherService isNativeError isStream isThenable isVerbatim JsonSchema mapInPlace mapStream markKey
  markSettled Mistake noRoute Occasion outline printServerFault PublicErrors PublicOf PublicResult
  quotesOutput quotesThrownValue RawBody RawData readGuard readRequest Report requireFunction Resolved
  respond screenRequestError sendProblem sendSuccess splitCookies standFor statusText toGraphqlExtensions
  toLoggedError toProblemBody toProblemHeaders toProblemResponse toPublicError toRawBody toStandIn
  toSuccessResponse watchBody withoutStack writeHeaders writeProblem writeRawHeaders
`;

const KIT = "packages/core/src/adapter";
const wordsIn = (text) => text.match(/\w+/g) ?? [];

const exported = [...readPage(`${KIT}/index.ts`).matchAll(/\{([^}]*)\} from "(.*)"/g)].flatMap(
  ([, list, path]) => wordsIn(list).map((name) => ({ name, file: posix.join(KIT, path) })),
);

const used = new Set(
  globSync("packages/*/src/**/*.ts", { cwd: ROOT })
    .filter((file) => !/\.test/.test(file))
    .flatMap((file) => [...readPage(file).matchAll(/\{([^}]*)\} from "@mishap\/core\/adapter"/g)])
    .flatMap(([, list]) => wordsIn(list)),
);

const isDeprecated = ({ name, file }) =>
  new RegExp(`@deprecated [^/]*\\*/\\nexport \\w+ ${name}\\b`).test(readPage(file));

test("the kit exports these names", () =>
  expect(exported.map(({ name }) => name).sort()).toEqual(wordsIn(EXPORTS).sort()));

test("just those that no adapter uses, or that know one framework, are deprecated", () =>
  expect(exported.filter(isDeprecated)).toEqual(
    exported.filter(({ name, file }) => !used.has(name) || file.includes("/frameworks/")),
  ));
