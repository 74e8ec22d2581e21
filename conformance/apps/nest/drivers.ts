import "reflect-metadata";
import { fromResponse } from "@mishap/core/client";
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

export const createDrivers = (signalOf) => ["express", "fastify"].map((name) => createDriver(name, signalOf));
