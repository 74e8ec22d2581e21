import "reflect-metadata";
import { Err, Ok } from "@mishap/core";
import { fromResponse } from "@mishap/core/client";
import { fromGraphqlResponse } from "@mishap/graphql/client";
import { createNestAdapter } from "@mishap/nest";
import { Body, Controller, Get, Module, Post, Query, Res } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";

const quiet = () => {};

/** Gives the table what Nest's logger is told, in the form in which the other adapters tell the console. */
const logger = {
  log: quiet,
  warn: quiet,
  error: (message, stack) => console.error(message, new Error(/^Error: (.*)/.exec(stack)?.[1])),
};

function createDriver(platform, signalOf) {
  return {
    title: `nest on ${platform}`,
    transport: "nest",
    isHttp: true,
    path: "/work",

    async app(catalog, options, work) {
      @Controller()
      class Routes {
        @Get("work")
        work(@Res({ passthrough: true }) res) {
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

      @Module({ imports: [createNestAdapter(catalog, options).module], controllers: [Routes] })
      class App {}

      const server = platform === "express" ? new ExpressAdapter() : new FastifyAdapter({ bodyLimit: 100 });
      const app = await NestFactory.create(App, server, { logger, abortOnError: false });
      if (platform === "express") app.useBodyParser("json", { limit: 100 });
      await app.init();
      const instance = server.getInstance();
      return platform === "express" ? instance : (await instance.ready()).routing;
    },

    call: (url, fetch) => fromResponse(fetch(`${url}/work?token=1`)),
  };
}

function createApolloDriver(signalOf) {
  return {
    title: "nest with apollo",
    transport: "nest",
    path: "work",

    async app(catalog, options, work) {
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

      @Module({ imports: [graphql, createNestAdapter(catalog, options).module], providers: [Fields] })
      class App {}

      const server = new ExpressAdapter();
      await (await NestFactory.create(App, server, { logger, abortOnError: false })).init();
      return server.getInstance();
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
