import { EventEmitter, once } from "node:events";
import { Ok } from "@mishap/core";
import { Catch, Controller, Module, UseFilters, UseGuards } from "@nestjs/common";
import { APP_FILTER, NestFactory } from "@nestjs/core";
import {
  ClientProxyFactory,
  EventPattern,
  MessagePattern,
  RpcException,
  Transport,
} from "@nestjs/microservices";
import { IoAdapter } from "@nestjs/platform-socket.io";
import { WsAdapter } from "@nestjs/platform-ws";
import { SubscribeMessage, WebSocketGateway, WsException } from "@nestjs/websockets";
import * as Sentry from "@sentry/nestjs";
import { SentryGlobalFilter } from "@sentry/nestjs/setup";
import { firstValueFrom, of, throwError } from "rxjs";
import { io } from "socket.io-client";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { startSentry } from "../../../fixtures/sentry.ts";
import { broken, createErrors, decorate, missing, NOT_FOUND, serve } from "./serve.ts";

const masked = { ...MASKED, errorId: expect.any(String) };
const payloadOf = (error) => ({ status: "error", message: error.message, error });

const FAILURES = [
  ["an Err", missing, NOT_FOUND],
  ["an observable of an Err", () => of(missing()), NOT_FOUND],
  ["an Ok of a promise of an Err", () => Ok(Promise.resolve(missing())), NOT_FOUND],
  ["an observable of such an Ok", () => of(Ok(Promise.resolve(broken()))), masked],
  ["an internal error", async () => broken(), masked],
  ["a crash", throwing(new Error("SECRET")), masked],
];

describe.each(["alone", "hybrid", "hybrid with inheritAppConfig"])("a microservice, %s", (kind) => {
  async function connect(work, { errors = createErrors(), providers = [], decorators = [] } = {}) {
    @Controller()
    class Handlers {
      @MessagePattern("work")
      work() {
        return work();
      }
      @EventPattern("event")
      event() {
        return work();
      }
    }
    const controllers = [decorate(Handlers, decorators)];
    const tcp = { transport: Transport.TCP, options: { host: "127.0.0.1", port: 0 } };
    let app;
    if (kind === "alone") {
      @Module({ imports: errors ? [errors.module] : [], controllers, providers })
      class App {}
      app = await NestFactory.createMicroservice(App, { ...tcp, logger: false, abortOnError: false });
      onTestFinished(() => app.close());
      await app.listen();
    } else {
      function setUp(hybrid) {
        app = hybrid.connectMicroservice(tcp, { inheritAppConfig: kind !== "hybrid" });
        return app.listen();
      }
      await serve({ errors, controllers, providers, setUp });
    }
    const client = ClientProxyFactory.create({
      ...tcp,
      options: { ...tcp.options, port: app.unwrap().address().port },
    });
    onTestFinished(() => client.close());
    const send = () =>
      firstValueFrom(client.send("work", {})).then(
        (data) => ({ data }),
        (error) => ({ error }),
      );
    return { client, send, reports: errors?.reports };
  }

  test("sends an Ok's data", async () =>
    expect(await (await connect(() => Ok({ id: 1 }))).send()).toEqual({ data: { id: 1 } }));

  test.each(FAILURES)("sends the public error of %s, and reports once", async (_, work, error) => {
    const { send, reports } = await connect(work);
    expect(await send()).toEqual({ error: payloadOf(error) });
    expect(reports).toMatchObject([{ error, path: "work", route: "work", transport: "nest" }]);
  });

  test("reports an event's Err", async () => {
    const { client, reports } = await connect(broken);
    client.emit("event", {});
    await vi.waitFor(() => expect(reports).toMatchObject([{ status: 500, path: "event", route: "event" }]));
  });

  if (kind !== "alone") return;

  test.each([
    ["one of several patterns", ["first", "second"], "second", "second"],
    ["an object", { cmd: "sum" }, { cmd: "sum" }, '{"cmd":"sum"}'],
  ])("the route of a handler with %s", async (_, declared, sent, route) => {
    const decorators = [MessagePattern(declared)];
    const { client, reports } = await connect(throwing(new Error("SECRET")), { decorators });
    await expect(firstValueFrom(client.send(sent, {}))).rejects.toEqual(payloadOf(masked));
    expect(reports).toMatchObject([{ route }]);
  });

  test("sends no raw Err inside an entity that emits events, or can be iterated", async () => {
    class Page extends EventEmitter {
      items = [missing()];
      async *[Symbol.asyncIterator]() {}
    }
    const { data } = await (await connect(() => new Page())).send();
    expect(data.items).toEqual([{ data: null, error: NOT_FOUND }]);
  });

  test("sends an RpcException as stock, unless it holds an error of ours", async () => {
    const work = throwing(new RpcException({ code: 5, message: "No" }));
    expect(await (await connect(work)).send()).toEqual(await (await connect(work, { errors: null })).send());
    expect(await (await connect(throwing(new RpcException(missing().error)))).send()).toEqual({
      error: payloadOf(NOT_FOUND),
    });
  });

  test("errors.guard refuses a message", async () => {
    const errors = createErrors();
    const { send } = await connect(() => Ok(1), { errors, decorators: [UseGuards(errors.guard(missing))] });
    expect(await send()).toEqual({ error: payloadOf(NOT_FOUND) });
  });

  test("the app's filter gets only the public error", async () => {
    @Catch()
    class Own {
      catch(exception) {
        return throwError(() => ({ own: exception.message, cause: exception.cause }));
      }
    }
    const { send, reports } = await connect(broken, { decorators: [UseFilters(Own)] });
    expect({ sent: await send(), reports: reports.length }).toEqual({
      sent: { error: { own: MASKED.message } },
      reports: 1,
    });
  });

  test.each(FAILURES)("beside SentryGlobalFilter, %s", async (_, work, error) => {
    const takeEvents = startSentry(Sentry);
    const { send, reports } = await connect(work, {
      providers: [{ provide: APP_FILTER, useClass: SentryGlobalFilter }],
    });
    expect({ sent: await send(), reports: reports.length, events: (await takeEvents()).length }).toEqual({
      sent: { error: payloadOf(error) },
      reports: 1,
      events: error === masked ? 1 : 0,
    });
  });
});

/** Each sends one message, and gives the first event that comes back. */
const SOCKETS = {
  "socket.io": {
    Adapter: IoAdapter,
    exchange(url) {
      const socket = io(url, { transports: ["websocket"] });
      onTestFinished(() => void socket.close());
      socket.emit("work", {});
      return new Promise((resolve) => socket.onAny((event, data) => resolve({ event, data })));
    },
  },
  ws: {
    Adapter: WsAdapter,
    async exchange(url) {
      const socket = new WebSocket(url.replace("http", "ws"));
      onTestFinished(() => socket.close());
      await once(socket, "open");
      socket.send(JSON.stringify({ event: "work", data: {} }));
      return JSON.parse((await once(socket, "message"))[0].data);
    },
  },
};

describe.each(Object.entries(SOCKETS))("a gateway on %s", (name, { Adapter, exchange }) => {
  async function send(work, errors = createErrors()) {
    @WebSocketGateway()
    class Gateway {
      @SubscribeMessage("work")
      work() {
        return work();
      }
    }
    const setUp = (app) => app.useWebSocketAdapter(new Adapter(app));
    const { url, reports, logged } = await serve({ errors, providers: [Gateway], setUp });
    return { sent: await exchange(url), reports, logged };
  }

  test("sends an Ok's event, with no raw Err inside it", async () =>
    expect((await send(() => Ok({ event: "done", data: [missing()] }))).sent).toEqual({
      event: "done",
      data: [{ data: null, error: NOT_FOUND }],
    }));

  test.each(FAILURES)("sends the public error of %s, and reports once", async (_, work, error) =>
    expect(await send(work)).toEqual({
      sent: { event: "exception", data: payloadOf(error) },
      reports: [expect.objectContaining({ error, path: "work", route: "work" })],
      logged: [],
    }),
  );

  // On `ws`, Nest 11 sends nothing for an exception.
  test.skipIf(name === "ws" && process.env.PREVIOUS_MAJORS)("sends a WsException as stock", async () => {
    const work = throwing(new WsException("No"));
    expect((await send(work)).sent).toEqual((await send(work, null)).sent);
  });
});
