import { describe, expect, test } from "vitest";
import { z } from "zod";
import { hostileValues, UserError } from "../fixtures.test-support.ts";
import { defineErrors, Err, toError, trySync } from "../index.ts";
import { fromZodError, validate } from "../validation/index.ts";
import { defineCatalog, defineRules, toProblem, toResponse } from "./index.ts";

const Any = defineErrors({ It: (fields = {}) => ({ message: "own words", ...fields }) });
const withRule = (rule, settings = {}) => defineCatalog({ errors: [Any], rules: { It: rule }, ...settings });
const MASKED = {
  name: "Unexpected",
  message: "Internal Server Error",
  errorId: expect.stringMatching(/^[\da-f-]{36}$/),
};
const explode = () => {
  throw new Error("bug in a rule");
};

describe("resolve", () => {
  test("a 4xx shows the name, the message and the exposed fields, in whatever form it came", () => {
    const { error } = Any.It({ id: 1, hidden: 2, cause: 3 });
    const catalog = withRule({ status: 404, expose: ["id"] });
    expect(catalog.resolve(Err(error))).toStrictEqual({
      status: 404,
      headers: {},
      error: { name: "It", message: "own words", id: 1 },
      cause: error,
      level: "info",
      retryable: false,
    });
    expect(catalog.resolve(toError(error)).error).toEqual(catalog.resolve(error).error);
  });

  test("a 5xx hides its message, and has a fresh id", () => {
    const [first, second] = [1, 2].map(() =>
      withRule({ status: 503, expose: ["id"] }).resolve(Any.It({ id: 1 })),
    );
    expect(first.error).toEqual({
      name: "It",
      message: "Service Unavailable",
      id: 1,
      errorId: first.errorId,
    });
    expect(first.level).toBe("error");
    expect(first.errorId).not.toBe(second.errorId);
  });

  test("a rule sets the message, the level, the headers and retryable", () => {
    const rule = {
      status: 503,
      message: (e) => `Wait ${e.s}`,
      level: "warn",
      retryable: true,
      headers: (e) => ({ "Retry-After": e.s }),
    };
    expect(withRule(rule).resolve(Any.It({ s: 5 }))).toMatchObject({
      error: { message: "Wait 5", retryable: true },
      headers: { "retry-after": "5" },
      level: "warn",
      retryable: true,
    });
  });

  test("everything else is masked", () => {
    const others = [
      Any.It(),
      UserError.Banned(),
      { name: "Request.Rejected", message: "upstream", status: 401 },
      { name: "constructor", message: "" },
      Object.assign(new Error("m"), { name: "Validation.Failed" }),
      z.string().safeParse(1).error,
    ];
    for (const thrown of [...others, ...hostileValues()]) {
      const { status, error } = withRule("internal").resolve(thrown);
      expect({ status, error }).toEqual({ status: 500, error: MASKED });
    }
  });

  test.each([
    ["headers", withRule({ status: 400, headers: explode }), Any.It()],
    ["message", withRule({ status: 400, message: explode }), Any.It()],
    ["converter", withRule(400, { convert: [explode] }), Err(new Error("original"))],
    ["translation", withRule(400, { messages: { de: { It: explode, Unexpected: explode } } }), Any.It()],
  ])("a %s that throws gives the masked 500, with both errors", (_, catalog, thrown) => {
    const { error, cause } = catalog.resolve(thrown, { locale: "de" });
    expect(error).toEqual(MASKED);
    expect(cause.errors).toEqual([thrown.error, new Error("bug in a rule")]);
  });

  test("a header that is unsafe to send is dropped", () => {
    const headers = {
      a: "x\r\nset-cookie: y",
      b: "x\n",
      c: "€",
      "d e": "x",
      f: undefined,
      "Content-Length": "1",
      ok: "1",
    };
    expect(withRule({ status: 400, headers }).resolve(Any.It()).headers).toEqual({ ok: "1" });
  });

  test.each([
    [0, "0"],
    [" 30 ", "30"],
    [1.5, "2"],
    [1e-7, "1"],
    ...["Sun, 06 Nov 1994 08:49:37 GMT", "Sunday, 06-Nov-94 08:49:37 GMT", "Sun Nov  6 08:49:37 1994"].map(
      (date) => [date, date],
    ),
    ["1994-11-06T09:49:37+01:00", "Sun, 06 Nov 1994 08:49:37 GMT"],
    ...[-1, -0.5, Number.NaN, 1 / 0, 1e21, "", "30s", "undefined", "1994-99-99T"].map((bad) => [
      bad,
      undefined,
    ]),
  ])("Retry-After: %s is sent as %s, from a rule and from a rejection", (given, sent) => {
    const headers = { "Retry-After": given };
    const { resolve } = withRule({ status: 429, headers });
    const rejected = [429, 503].map((status) => resolve("x", { rejection: { status, headers } }));
    for (const resolution of [resolve(Any.It()), ...rejected])
      expect(resolution.headers).toStrictEqual(sent === undefined ? {} : { "retry-after": sent });
  });

  test("a rejection is a 4xx, or nothing", () => {
    const resolve = (status) => withRule(400).resolve("x", { rejection: { status } }).error;
    expect(resolve(413)).toEqual({ name: "Request.Rejected", message: "Content Too Large", status: 413 });
    for (const status of [99, 200, 503, 12345, "404", 404.5]) expect(resolve(status)).toEqual(MASKED);
  });
});

describe("expose", () => {
  const expose = (value) =>
    withRule({ status: 400, expose: ["value"] }).resolve(Any.It({ value })).error.value;
  const cycle = { a: 1 };
  cycle.self = cycle;

  test.each([
    [new Date(0), "1970-01-01T00:00:00.000Z"],
    [{ deep: [10n, undefined, Number.NaN], gone: () => {} }, { deep: ["10", null, null] }],
    [new Map([["k", new Set([1])]]), { k: [1] }],
    [cycle, { a: 1, self: "[Circular]" }],
    [[{ name: "Inner", message: "m", cause: "secret", stack: "secret" }], [{ name: "Inner", message: "m" }]],
    [
      Object.assign(new Error("m", { cause: "secret" }), { config: "secret" }),
      { name: "Error", message: "m" },
    ],
  ])("makes %o JSON-safe", (value, sent) => expect(expose(value)).toStrictEqual(sent));

  test("sends a schema's output, less the reserved fields", () => {
    const schema = z
      .looseObject({ email: z.string() })
      .transform((e) => ({ ...e, email: "a…", name: "Fake", errorId: "1", copy: e.cause }));
    const { error } = withRule({ status: 400, expose: schema }).resolve(
      Any.It({ email: "ada@x", cause: "secret", stack: "secret", retryable: true }),
    );
    expect(error).toStrictEqual({ name: "It", message: "own words", email: "a…" });
  });

  test.each([z.object({ id: z.string() }), z.object({}).refine(async () => true)])(
    "masks when its schema fails or is async",
    (schema) => {
      expect(withRule({ status: 400, expose: schema }).resolve(Any.It()).error).toEqual(MASKED);
    },
  );
});

describe("convert", () => {
  test("the first answer wins, and the original stays the cause", () => {
    const thrown = new Error("x");
    const catalog = withRule(409, { convert: [() => undefined, () => Any.It().error, explode] });
    expect(catalog.resolve(thrown)).toMatchObject({ status: 409, cause: thrown });
    expect(catalog.resolve(thrown, { mask: true }).status).toBe(500);
  });

  test("it sees inside an Unexpected, and leaves declared errors alone", () => {
    const catalog = withRule("internal", { convert: [fromZodError, explode] });
    expect(catalog.resolve(trySync({ try: () => z.string().parse(1) })).status).toBe(400);
    expect(catalog.resolve(Any.It()).cause).toEqual(Any.It().error);
  });
});

test("a rule can move Validation.Failed, which keeps its issues", () => {
  const catalog = defineCatalog({ errors: [], rules: { "Validation.Failed": 422 } });
  expect(catalog.resolve(validate(z.string(), 1))).toMatchObject({
    status: 422,
    error: { issues: [{ path: [] }] },
  });
});

describe("messages", () => {
  const messages = { de: { It: (e) => `de ${Object.keys(e)}` }, "pt-BR": { It: "pt" } };
  const catalog = withRule({ status: 400, expose: ["id"] }, { messages });
  const german = "de name,message,id";

  test.each([
    ["de-CH,de;q=0.9", german],
    ["DE", german],
    ["fr, de;q=0.5", german],
    ["de;q=0.2, pt-br;q=0.8", "pt"],
    ["en-US,en;q=0.9,de;q=0.8", "own words"],
    ["de;q=0", "own words"],
    ...["*", "", ";;,=-", "__proto__", undefined].map((locale) => [locale, "own words"]),
  ])("%s", (locale, message) => {
    const { error, headers } = catalog.resolve(Any.It({ id: 1, hidden: 2 }), { locale });
    expect([error.message, headers.vary]).toEqual([message, "Accept-Language"]);
  });

  describe("of the default language", () => {
    const resolve = (locale, settings) => {
      const messages = { en: { Unexpected: "Sorry", It: "en" }, de: { Unexpected: "Fehler", It: () => "" } };
      const { resolve } = withRule(400, { messages, ...settings });
      return [resolve("crash", { locale }), resolve(Any.It(), { locale })].map(
        ({ error, headers }) => `${error.message} (${headers["content-language"]})`,
      );
    };

    test.each([undefined, null, "", "fr", "*", "en-GB", "de;q=0"])("apply to Accept-Language: %s", (locale) =>
      expect(resolve(locale)).toEqual(["Sorry (en)", "en (en)"]),
    );

    test("fill the gaps in another language", () =>
      expect(resolve("de")).toEqual(["Fehler (de)", "en (en)"]));

    test("may be under a wider tag, but not under a narrower one", () => {
      expect(resolve("fr", { defaultLocale: "de-CH" })).toEqual(["Fehler (de)", "own words (undefined)"]);
      expect(resolve("fr", { messages: { "en-GB": { It: "GB" } } })[1]).toBe("own words (undefined)");
    });

    test("apply when a converter throws, and may throw themselves", () => {
      const explode = (value) => value.no.such;
      expect(resolve("fr", { convert: [explode] })[0]).toBe("Sorry (en)");
      expect(resolve("fr", { messages: { en: { Unexpected: explode } } })[0]).toBe(
        "Internal Server Error (undefined)",
      );
    });
  });

  describe("issue", () => {
    const issues = [
      { path: ["age"], message: "Too small", code: "too_small" },
      { path: [], message: "Odd" },
    ];
    const failed = { name: "Validation.Failed", message: "Not valid", issues };
    const issue = ({ code, path }) => (code === "too_small" ? `${path} ist zu klein` : "");
    const resolve = (de, locale = "de") => withRule(400, { messages: { de } }).resolve(failed, { locale });

    test("translates each issue of the public error, and an empty text keeps the original", () => {
      const { error, headers, cause } = resolve({ issue, "Validation.Failed": (e) => e.issues[0].message });
      expect(error).toEqual({
        name: "Validation.Failed",
        message: "age ist zu klein",
        issues: [{ ...issues[0], message: "age ist zu klein" }, issues[1]],
      });
      expect([headers["content-language"], cause.issues[0].message]).toEqual(["de", "Too small"]);
    });

    test("sets Content-Language only if it translated something", () =>
      expect(
        [resolve({ issue }), resolve({ issue: () => "" }), resolve({ issue }, "fr")].map(
          ({ headers }) => headers["content-language"],
        ),
      ).toEqual(["de", undefined, undefined]));

    test("leaves another error's issues alone", () => {
      const { resolve } = withRule({ status: 400, expose: ["issues"] }, { messages: { en: { issue } } });
      expect(resolve(Any.It({ issues })).error.issues).toEqual(issues);
    });

    test("is an error's message where an error has that name", () => {
      const set = defineErrors({ issue: () => ({ message: "own" }) });
      const messages = { en: { issue: "translated" } };
      const { resolve } = defineCatalog({ errors: [set], rules: { issue: 400 }, messages });
      expect([resolve(set.issue()).error.message, resolve(failed).error.issues]).toEqual([
        "translated",
        issues,
      ]);
    });
  });

  test("defaultLocale names the untranslated language", () => {
    expect(
      withRule(400, { messages, defaultLocale: "fr" }).resolve(Any.It(), { locale: "fr,de;q=0.5" }).error
        .message,
    ).toBe("own words");
  });
});

test("isRetryable asks the rule, or else the error", () => {
  expect(withRule({ status: 429, retryable: true }).isRetryable(toError(Any.It()))).toBe(true);
  expect(withRule(429).isRetryable(Any.It({ retryable: true }))).toBe(false);
  expect(withRule(429).isRetryable({ name: "Request.Unreachable", message: "", retryable: true })).toBe(true);
  expect(hostileValues().some(withRule(429).isRetryable)).toBe(false);
});

test.each([
  [[Any, Any], { It: 400 }, '"It" is declared twice: rename one'],
  [[Any], {}, '"It" needs a status from 400 to 599, or "internal"'],
  [[Any], { It: 200 }, '"It" needs a status from 400 to 599, or "internal"'],
  [[Any], { It: { status: 600 } }, '"It" needs a status from 400 to 599, or "internal"'],
  [[Any], { It: null }, '"It" needs a status from 400 to 599, or "internal"'],
  [[Any], { It: 400, Typo: 400 }, '"Typo" is not in errors: add its set'],
  [[Any], { It: { status: 400, expose: ["cause"] } }, '"It" cannot expose cause'],
  [[Any], { It: { status: 400, expose: "id" } }, '"It" needs a list or a schema'],
  [[Any], { It: { status: 400, level: "fatal" } }, '"It" needs a level'],
  [[{ Plain: () => ({}) }], {}, '"Plain" is no error: list sets from defineErrors'],
  [[defineErrors({ Unexpected: () => ({}) })], { Unexpected: 400 }, '"Unexpected" is built in'],
])("a wrong catalog says what to fix (%#)", (errors, rules, message) => {
  expect(() => defineCatalog({ errors, rules })).toThrow(message);
});

test("toResponse sends the problem", async () => {
  const resolution = withRule(
    { status: 404, headers: { a: "1" } },
    { docsUrl: "https://shop.example/errors/{name}" },
  ).resolve(Any.It());
  const response = toResponse(resolution);
  expect([response.status, Object.fromEntries(response.headers)]).toEqual([
    404,
    { a: "1", "content-type": "application/problem+json" },
  ]);
  expect(await response.json()).toEqual({
    type: "https://shop.example/errors/It",
    title: "Not Found",
    status: 404,
    detail: "own words",
    error: resolution.error,
  });
  expect(toProblem(withRule(499).resolve(Any.It()))).toMatchObject({
    type: "about:blank",
    title: "Bad Request",
  });
});

test.each([
  ["de", "de-DE"],
  ["de-CH, de;q=0.5", "de-DE"],
  ["fr-CA", "fr"],
  ["fr-CA, fr;q=0", undefined],
  ["de-DE, de;q=0", "de-DE"],
  ["de, de-DE;q=0", undefined],
  ["d", undefined],
])("Accept-Language: %s chooses %s", (locale, chosen) => {
  const messages = { "de-DE": { Unexpected: "Fehler" }, fr: { Unexpected: "Erreur" } };
  const { headers } = defineCatalog({ errors: [], rules: {}, messages }).resolve(1, { locale });
  expect(headers["content-language"]).toBe(chosen);
});

test("an exposed value that shares its children, or is very deep, is cut", () => {
  const exposed = (value) =>
    JSON.stringify(withRule({ status: 400, expose: ["value"] }).resolve(Any.It({ value })).error);
  const nest = (levels, wrap) => Array(levels).fill().reduce(wrap, "leaf");
  const shared = exposed(nest(60, (child) => ({ a: child, b: child })));
  expect([shared.includes("[Cut: too large]"), shared.length < 2_000_000]).toEqual([true, true]);
  expect(exposed(nest(50_000, (child) => [child]))).toContain("[Cut: too deep]");
});

test("a converter that throws leaves a recognised 4xx its status, and is reported", () => {
  const catalog = defineCatalog({ errors: [], rules: {}, convert: [(thrown) => thrown.no.such] });
  expect(catalog.resolve(new Error(), { rejection: { status: 400 } })).toMatchObject({
    status: 400,
    cause: { name: "AggregateError" },
  });
});

test("defineRules checks a feature's rules where they are written, and gives them back", () => {
  const CartError = defineErrors("Cart", { Empty: () => ({ message: "Empty" }) });
  const rules = defineRules(CartError, { "Cart.Empty": { status: 409, level: undefined } });
  expect(
    defineCatalog({ errors: [CartError], rules: { ...rules } }).resolve(CartError.Empty()),
  ).toMatchObject({ status: 409, level: "info" });
  expect(() => defineRules(CartError, { "Cart.Empty": 200 })).toThrow(
    'defineRules: "Cart.Empty" needs a status',
  );
});
