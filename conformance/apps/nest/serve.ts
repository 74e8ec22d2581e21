import "reflect-metadata";
import { createNestAdapter } from "@mishap/nest";
import { Controller, Get, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { onTestFinished } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";

export const PLATFORMS = ["express", "fastify"];

export const missing = () => AppError.NotFound({ id: "7", cause: new Error("SECRET") });
export const broken = () => AppError.Broken({ cause: new Error("SECRET cause") });
export const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };

/** An adapter whose reports are kept. */
export function createErrors({ convert, ...options } = {}) {
  const reports = [];
  const onError = (report) => reports.push(report);
  return { ...createNestAdapter(createCatalog({ convert }), { onError, ...options }), reports };
}

/** A controller with one route, `GET /`. */
export function routeTo(work, ...decorators) {
  @Controller()
  class Route {
    @Get()
    work() {
      return work();
    }
  }
  return decorate(Route, decorators);
}

/** Adds decorators to a class's method `work`. */
export function decorate(Class, decorators) {
  const { prototype } = Class;
  Reflect.decorate(decorators, prototype, "work", Object.getOwnPropertyDescriptor(prototype, "work"));
  return Class;
}

/** Serves a module on loopback until the test ends. With `errors: null` the app is stock Nest. */
export async function serve({
  platform = "express",
  errors = createErrors(),
  setUp,
  imports = [],
  configure,
  ...metadata
}) {
  @Module({ ...metadata, imports: errors ? [errors.module, ...imports] : imports })
  class App {
    configure(consumer) {
      configure?.(consumer);
    }
  }
  const logged = [];
  const note =
    (level) =>
    (message, ...details) =>
      logged.push({ level, message, details });
  const logger = { log() {}, warn: note("warn"), error: note("error") };
  const server = platform === "express" ? new ExpressAdapter() : new FastifyAdapter();
  const app = await NestFactory.create(App, server, {
    logger,
    abortOnError: false,
    forceCloseConnections: true,
  });
  onTestFinished(() => app.close());
  await setUp?.(app);
  await app.listen(0, "127.0.0.1");
  const url = await app.getUrl();
  logged.length = 0;

  /** A `json` is posted. */
  async function ask(path = "/", { json, headers, ...init } = {}) {
    const posted = json && { method: "POST", body: typeof json === "string" ? json : JSON.stringify(json) };
    const response = await fetch(url + path, {
      headers: { ...(json && { "content-type": "application/json" }), ...headers },
      redirect: "manual",
      ...posted,
      ...init,
    });
    const text = await response.text();
    const { date: _date, ...sent } = Object.fromEntries(response.headers);
    const body = text && /[/+]json/.test(sent["content-type"]) ? JSON.parse(text) : text;
    return { status: response.status, headers: sent, body, text };
  }

  return { app, url, ask, logged, reports: errors?.reports };
}

/** One request to the stock app, and then to the same app with Mishap. */
export async function compare(definition, ...request) {
  const stock = await (await serve({ ...definition, errors: null })).ask(...request);
  const { ask, reports, logged } = await serve(definition);
  return { stock, ours: await ask(...request), reports, logged };
}
