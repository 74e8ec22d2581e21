// Joins the parts to one app. A handler's call goes through `results` inside the app's interceptors.
// Whatever is thrown, there or anywhere else, then goes through `http` or `messages` in front of the app's filters.
import type { Boundary } from "@mishap/core/adapter";
import type { DynamicModule, OnApplicationBootstrap, OnModuleInit } from "@nestjs/common";
import { ExternalContextCreator, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import { endWithErrorEvent } from "./events.ts";
import { isMessageException, isResponse } from "./exceptions.ts";
import type { Failures } from "./failures.ts";
import { createGraphql, type Driver } from "./graphql-driver.ts";
import { withResults } from "./guards.ts";
import { createHttp } from "./http.ts";
import { findProviders, install, isSse, toHost } from "./internals.ts";
import { createMessageFilter } from "./messages.ts";
import { type Format, findResponse, type Response, sendFailure } from "./platform.ts";
import { createResults } from "./results.ts";
import { createSuccesses } from "./success.ts";

export function createModule(boundary: Boundary, failures: Failures, format: Format): DynamicModule {
  const results = createResults(boundary, failures);
  const graphql = createGraphql(boundary, failures, results);
  const filterMessage = createMessageFilter(boundary, failures);
  const successes = createSuccesses({
    report: (thrown, call) => boundary.remember(thrown, failures.read(thrown, toHost(call)).report()),
    send: (thrown, call) =>
      sendFailure(call.args[1] as Response, failures.read(thrown, toHost(call)).report(), format),
  });

  async function join(
    modules: ModulesContainer,
    creator: ExternalContextCreator,
    adapterHost: HttpAdapterHost,
  ): Promise<OnModuleInit & OnApplicationBootstrap> {
    const http = createHttp(boundary, failures, format);
    const checkRoutes = await install(modules, creator, {
      guard: (guard) => withResults(guard, failures),

      call(call, run, intercept) {
        if (call.type === "graphql") graphql.noteOpened(call);
        const response = findResponse(call.type, call.args);
        if (response && isSse(call.handler as object))
          return intercept(() => results.run(call, run)).then((events) =>
            endWithErrorEvent(events, call, failures),
          );
        if (response) successes.begin(call, response);
        return intercept(() => results.run(call, run, response && successes.watch(call, response)));
      },

      ignores(exception, isRoute) {
        if (isRoute) return isResponse(exception);
        return isMessageException(exception) && !failures.isOurs(exception.getError());
      },

      filter: (exception, host, filters, isRoute) =>
        (isRoute ? http.filter : filterMessage)(exception, host, filters),
    });

    let driverChecks: (() => boolean)[] = [];

    return {
      // A testing module has no server before this.
      onModuleInit() {
        const server = adapterHost.httpAdapter;
        if (!server) return;
        http.attach(server, checkRoutes);
        successes.attach(server);
        driverChecks = findProviders(modules, "AbstractGraphQLDriver").map((driver) =>
          graphql.attach(driver as Driver),
        );
      },

      onApplicationBootstrap() {
        if (!driverChecks.every((hasStarted) => hasStarted()))
          throw new Error(
            "GraphQLModule started before Mishap. Put errors.module first in the root module's imports.",
          );
      },
    };
  }

  class MishapModule {}
  const inject = [ModulesContainer, ExternalContextCreator, HttpAdapterHost];
  // Nest starts global modules first.
  return {
    module: MishapModule,
    global: true,
    providers: [{ provide: "MishapHooks", inject, useFactory: join }],
  };
}
