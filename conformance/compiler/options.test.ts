import { expect, test } from "vitest";
import { compile } from "./compile.ts";
import { STARTER } from "./manual.ts";

// Each line names a function's options. The type check fails on each optional key that refuses `undefined`.
const OPTIONS = `
import * as core from "@mishap/core";
import * as catalog from "@mishap/core/catalog";
import * as flow from "@mishap/core/flow";
import * as inspect from "@mishap/core/inspect";
import * as openapi from "@mishap/core/openapi";
import { DbError, DomainError, HttpError } from "@mishap/core/presets";
import type { ExpressAdapter, ExpressOptions } from "@mishap/express";
import type { createGraphqlAdapter } from "@mishap/graphql";
import type { HonoAdapter, HonoOptions } from "@mishap/hono";
import type { consoleSink, LoggerOptions } from "@mishap/logging";
import type { NextAdapter, NextOptions } from "@mishap/next";
import type { ErrorBoundaryProps } from "@mishap/react";
import type { createTrpcAdapter } from "@mishap/trpc";
import { UserError } from "./errors.ts";

type Refusing<O> = { [K in keyof O]-?: {} extends Pick<O, K> ? ({ [P in K]: undefined } extends Pick<O, K> ? never : K) : never }[keyof O];
declare function check<O>(...keys: [Refusing<NonNullable<O>>] extends [never] ? [] : [Refusing<NonNullable<O>>]): void;
type Arg<F extends (...args: never) => unknown, N extends number> = Parameters<F>[N];

// @ts-expect-error the check can fail
check<{ a?: 1 }>();
check<flow.RetryOptions>();
check<Arg<typeof flow.withTimeout, 2>>();
check<Arg<typeof core.tryAsync, 0>>();
check<Extract<catalog.Rule, object>>();
check<catalog.ResolveOptions>();
check<catalog.Rejection>();
check<inspect.SerializeOptions>();
check<Arg<typeof inspect.formatError, 1>>();
check<Arg<typeof openapi.toOpenApi, 1>>();
check<Arg<typeof openapi.toMarkdown, 1>>();
check<Arg<typeof DbError.NotFound, 0>>();
check<Arg<typeof HttpError.TooManyRequests, 0>>();
check<Arg<typeof DomainError.AmountOutOfRange, 0>>();
check<ExpressOptions<{}>>();
check<Arg<ExpressAdapter<{}>["handle"], 1>>();
check<HonoOptions<{}>>();
check<Arg<HonoAdapter<{}>["respond"], 2>>();
check<NextOptions<{}>>();
check<Arg<NextAdapter<{}>["handle"], 1>>();
check<Arg<typeof createTrpcAdapter, 1>>();
check<Arg<typeof createGraphqlAdapter, 1>>();
check<LoggerOptions>();
check<Arg<typeof consoleSink, 0>>();
check<ErrorBoundaryProps>();

core.trySync({ try: () => 1, catch: undefined });
catalog.defineCatalog({
  errors: [UserError],
  rules: { "User.NotFound": { status: 404, expose: undefined }, "User.LoadFailed": 500 },
  convert: undefined, docsUrl: undefined, messages: undefined, defaultLocale: undefined,
});`;

test("every option takes undefined under exactOptionalPropertyTypes", () => {
  expect(
    compile("options", { ...STARTER, "options.ts": OPTIONS }, { exactOptionalPropertyTypes: true }),
  ).toBe("");
});
