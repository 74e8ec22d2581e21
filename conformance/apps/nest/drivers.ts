import "reflect-metadata";
import { Err, Ok } from "@mishap/core";
import { fromResponse } from "@mishap/core/client";
import { fromGraphqlResponse } from "@mishap/graphql/client";
import { createNestAdapter } from "@mishap/nest";
import { Body, Controller, Get, Module, Post, Query, Res } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { concatMap } from "rxjs";
import { deferEnd } from "../../../fixtures/defer-end.ts";

const quiet = () => {};

/** Gives the table what Nest's logger is told, in the form in which the other adapters tell the console. */
const logger = {
  log: quiet,
  warn: quiet,
  error: (message, stack) => console.error(message, new Error(/^Error: (.*)/.exec(stack)?.[1])),
};

/** Without a catalog the app is stock Nest. */
const toImports = (catalog, options) => (catalog ? [createNestAdapter(catalog, options).module] : []);

const toInterceptor = (hook) => ({
  intercept: (_context, next) => next.handle().pipe(concatMap((value) => hook().then(() => value))),
});

function createDriver(platform, signalOf) {
  return {
    title: `nest on ${platform}`,
    transport: "nest",
    isHttp: true,
    hasOwnResponse: true,
    canFailTwice: true,
    path: "/work",

    async app(catalog, options, work, { hook, lend } = {}) {
      @Controller()
      class Routes {
        @Get("work")
        work(@Res({ passthrough: true }) res) {
          lend?.(platform === "express" ? res.req.next : (thrown) => res.send(thrown));
          return work(undefined, signalOf(res.raw ?? res));
        }

        @Get("plain")
        plain() {
          return work();
        }

        @Get("headers")
        headers(@Query() query, @Res({ passthrough: true }) res) {
          for (const [name, value] of Object.entries(query)) res.header(name, value);
          return work();
        }

        @Post("json")
        json(@Body() body) {
          return work(body);
        }

        @Get("stream")
        async stream(@Res() res) {
          (res.raw ?? res).write("first");
          await work();
        }
      }

      @Module({ imports: toImports(catalog, options), controllers: [Routes] })
      class App {}

      const server = platform === "express" ? new ExpressAdapter() : new FastifyAdapter({ bodyLimit: 100 });
      const app = await NestFactory.create(App, server, { logger, abortOnError: false });
      if (platform === "express") app.useBodyParser("json", { limit: 100 });
      const instance = server.getInstance();
      if (hook) app.useGlobalInterceptors(toInterceptor(hook));
      if (hook && platform === "express") app.use(deferEnd(hook));
      else if (hook) instance.addHook("onSend", async () => void (await hook()));
      await app.init();
      return platform === "express" ? instance : (await instance.ready()).routing;
    },

    stock(work) {
      return this.app(undefined, {}, work);
    },

    // Nest 11 sends no generator.
    askItems: process.env.PREVIOUS_MAJORS ? undefined : (url) => fetch(`${url}/work`),

    call: (url, fetch) => fromResponse(fetch(`${url}/work?token=1`)),
  };
}

function createApolloDriver(signalOf) {
  return {
    title: "nest with apollo",
    transport: "nest",
    path: "work",

    async app(catalog, options, work, { hook } = {}) {
      const { GraphQLModule, Context, Query, Resolver } = await import("@nestjs/graphql");
      const { ApolloDriver } = await import("@nestjs/apollo");

      @Resolver()
      class Fields {
        @Query()
        work(@Context() { req }) {
          return work(undefined, signalOf(req.res));
        }
      }

      const graphql = GraphQLModule.forRoot({
        driver: ApolloDriver,
        typeDefs: "scalar Any type Query { work: Any }",
        csrfPrevention: false,
        includeStacktraceInErrorResponses: true,
      });

      @Module({ imports: [graphql, ...toImports(catalog, options)], providers: [Fields] })
      class App {}

      const server = new ExpressAdapter();
      const app = await NestFactory.create(App, server, { logger, abortOnError: false });
      if (hook) app.useGlobalInterceptors(toInterceptor(hook));
      await app.init();
      return server.getInstance();
    },

    stock(work) {
      return this.app(undefined, {}, work);
    },

    async call(url, fetch) {
      const { data, error } = fromGraphqlResponse(await (await fetch(`${url}/graphql?query={work}`)).json());
      return error ? Err(error) : Ok(data.work);
    },
  };
}

/** Each test starts an app, so the plain run keeps to the two platforms of the current major. */
export function createDrivers(signalOf) {
  const platforms = ["express", "fastify"].map((name) => createDriver(name, signalOf));
  if (process.env.MISHAP_TEST_ALL) return [...platforms, createApolloDriver(signalOf)];
  return process.env.PREVIOUS_MAJORS ? [] : platforms;
}
