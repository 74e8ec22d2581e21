// Joins the parts to one app. A handler's call goes through `results` inside the app's interceptors.
// Whatever is thrown, there or anywhere else, then goes through `http` or `messages` in front of the app's filters.
import { type Boundary, noRoute } from "@mishap/core/adapter";
import {
  type DynamicModule,
  type OnApplicationBootstrap,
  type OnModuleInit,
  StreamableFile,
} from "@nestjs/common";
import { ExternalContextCreator, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import { isMessageException } from "./exceptions.ts";
import type { Failures } from "./failures.ts";
import { createGraphql } from "./graphql-driver.ts";
import { withResults } from "./guards.ts";
import { createHttp } from "./http.ts";
import { findProviders, install, isSse, wrapServer } from "./internals.ts";
import { createMessageFilter } from "./messages.ts";
import { findResponse, type Response } from "./platform.ts";
import { isSignal } from "./rejections.ts";
import { createResults } from "./results.ts";
import { createSendProblem, type Format } from "./send.ts";
import { endWithErrorEvent } from "./sse.ts";
import { watchFile } from "./streams.ts";
import { createSuccesses } from "./success.ts";

export function createModule(boundary: Boundary, failures: Failures, format: Format): DynamicModule {
  const results = createResults(boundary, failures);
  const graphql = createGraphql(boundary, failures, results);
  const filterMessage = createMessageFilter(boundary, failures);
  const sendProblem = createSendProblem(failures, format);
  const successes = createSuccesses();

  async function join(
    modules: ModulesContainer,
    creator: ExternalContextCreator,
    adapterHost: HttpAdapterHost,
  ): Promise<OnModuleInit & OnApplicationBootstrap> {
    const http = createHttp(boundary, failures, sendProblem, adapterHost);
    const checkRoutes = await install(modules, creator, {
      guard: (guard) => withResults(guard, boundary, failures),

      call(call, run, intercept) {
        if (call.type === "graphql") graphql.noteOpened(call);
        const response = findResponse(call.type, call.args);
        if (!response) return intercept(() => results.run(call, run));
        const handler = call.handler as object;
        if (isSse(handler))
          return intercept(() => results.run(call, run)).then((events) =>
            endWithErrorEvent(events, call, failures),
          );
        successes.begin(handler, response);
        return intercept(() => results.run(call, run, successes.watch(handler, response)));
      },

      ignores(exception, isRoute) {
        if (isRoute) return isSignal(exception);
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
        wrapServer(server, {
          onRouted: checkRoutes,
          onError: (request, thrown) => http.noteOriginal(request, { thrown }),
          onNotFound: (request) =>
            http.noteOriginal(request, { thrown: noRoute(), rejection: { status: 404 } }),
          toBody(response: Response, body) {
            if (body instanceof StreamableFile) watchFile(body, response, failures, sendProblem);
            return successes.toBody(response, body);
          },
        });
        driverChecks = findProviders(modules, "AbstractGraphQLDriver").map(graphql.attach);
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
