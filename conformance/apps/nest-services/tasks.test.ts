// The recipe of docs/tasks.md, under the real emitter, scheduler and event bus.
import { inspect } from "node:util";
import { Ok, unwrap } from "@mishap/core";
import { RollbackOnErr } from "@mishap/nest";
import { Controller, Inject, Param, Post } from "@nestjs/common";
import { CqrsModule, EventBus } from "@nestjs/cqrs";
import { EventEmitter2, EventEmitterModule } from "@nestjs/event-emitter";
import { ScheduleModule, SchedulerRegistry } from "@nestjs/schedule";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { broken, missing, NOT_FOUND, serve } from "../nest/serve.ts";
import { useDatabase } from "./database.ts";
import { recipe } from "./recipe.ts";

const { cls, readOrders } = useDatabase();

const FILES = {
  "payments.ts": `export const bank = {}; export const charge = () => bank.charge();`,
  "tasks.ts": `
    import { createTaskAdapter } from "@mishap/task";
    import { createCatalog } from "${import.meta.dirname}/../../../fixtures/catalog.ts";
    export const taskReports = [];
    export const tasks = createTaskAdapter(createCatalog(), { onError: (report) => taskReports.push(report) });`,
};
const { Billing, OrderPlaced, PayHandler } = await recipe("tasks", "nest-listeners.ts", FILES);
const { bank } = await recipe("tasks", "payments.ts", FILES);
const { taskReports } = await recipe("tasks", "tasks.ts", FILES);

beforeEach(() => void taskReports.splice(0));

@Controller()
class Orders {
  @Inject(EventEmitter2) events;

  @Post(":id")
  @RollbackOnErr(cls.Transactional())
  async place(@Param("id") id) {
    await cls.insert(id);
    await this.events.emitAsync("order.placed", new OrderPlaced());
    return Ok({ id });
  }
}

function start(charge) {
  bank.charge = charge;
  return serve({
    imports: [cls.module, EventEmitterModule.forRoot(), ScheduleModule.forRoot(), CqrsModule.forRoot()],
    controllers: [Orders],
    providers: [Billing, PayHandler],
  });
}

test("a listener's success commits with the request's transaction", async () => {
  const { ask } = await start(() => cls.insert(2).then(() => Ok()));
  expect([(await ask("/1", { method: "POST" })).status, await readOrders(), taskReports]).toEqual([
    201,
    [1, 2],
    [],
  ]);
});

describe.each([
  ["an Err", missing, 404, NOT_FOUND],
  ["an internal error", broken, 500, MASKED],
  ["an internal error that was unwrapped", () => unwrap(broken()), 500, MASKED],
  ["a crash", throwing(new Error("SECRET cause")), 500, MASKED],
])("%s", (_, fail, status, error) => {
  test("in a listener rolls the request back, and the client gets the one report's errorId", async () => {
    const { ask, reports, logged } = await start(() => cls.insert(2).then(fail));
    const { text, ...sent } = await ask("/1", { method: "POST" });
    expect({ sent, orders: await readOrders(), taskReports, reports, logged }).toMatchObject({
      sent: { status, body: { error } },
      orders: [],
      taskReports: [{ status, route: "pay" }],
      reports: [],
      logged: [],
    });
    expect(sent.body.error.errorId).toBe(taskReports[0].errorId);
    expect(inspect(taskReports[0].cause, { depth: 9 })).toContain("Error: SECRET");
    expect(text).not.toContain("SECRET");
  });

  test.each([
    ["a schedule", "renew", (app) => app.get(SchedulerRegistry).getCronJob("renew").fireOnTick()],
    ["an event handler", "pay", (app) => app.get(EventBus).publish(new OrderPlaced())],
  ])("in %s is reported once, and Nest logs only the public error", async (_, route, run) => {
    const { app, reports, logged } = await start(fail);
    await run(app);
    await vi.waitFor(() => expect(logged).toHaveLength(1));
    expect({ taskReports, reports }).toMatchObject({ taskReports: [{ status, error, route }], reports: [] });
    expect(inspect(logged, { depth: 9 })).not.toContain("SECRET");
  });
});
