import { Ok } from "@mishap/core";
import { RollbackOnErr } from "@mishap/nest";
import { Responses } from "@mishap/nest/swagger";
import { Controller, Get, Header, HttpCode, Param, ParseIntPipe, UseGuards } from "@nestjs/common";
import { CqrsModule } from "@nestjs/cqrs";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { Propagation } from "@nestjs-cls/transactional";
import * as typeorm from "typeorm-transactional";
import { beforeAll, describe, expect, test } from "vitest";
import { createCatalog } from "../../../fixtures/catalog.ts";
import { missing, NOT_FOUND, serve } from "../nest/serve.ts";
import { useDatabase } from "./database.ts";
import { recipe } from "./recipe.ts";

const { source, cls, readOrders } = useDatabase();

beforeAll(() => {
  typeorm.initializeTransactionalContext({ storageDriver: typeorm.StorageDriver.AUTO });
  typeorm.addTransactionalDataSource(source);
});

const LIBRARIES = {
  "nestjs-cls": { ...cls, Separate: () => cls.Transactional(Propagation.RequiresNew) },
  "typeorm-transactional": {
    Transactional: typeorm.Transactional,
    Separate: () => typeorm.Transactional({ propagation: typeorm.Propagation.REQUIRES_NEW }),
    insert: (id) => source.query("insert into orders values (?)", [id]),
  },
};

describe.each(Object.entries(LIBRARIES))("with %s", (_, { module, Transactional, Separate, insert }) => {
  const start = (metadata) => serve({ imports: module ? [module] : [], ...metadata });

  class Orders {
    @RollbackOnErr(Transactional())
    async place(id, end) {
      await this.insert(id);
      return end();
    }

    @RollbackOnErr(Separate())
    async placeApart(id, end) {
      await this.insert(id);
      return end();
    }

    @Transactional()
    async placeWithoutIt(id, end) {
      await this.insert(id);
      return end();
    }

    insert = insert;
  }

  async function createOrders(Class = Orders) {
    return (await start({ providers: [Class] })).app.get(Class);
  }

  test("an Err rolls back and is returned, where the library alone commits", async () => {
    const [orders, err] = [await createOrders(), missing()];
    expect(await orders.place(1, () => err)).toBe(err);
    await orders.placeWithoutIt(2, missing);
    expect(await readOrders()).toEqual([2]);
  });

  test("an Ok, a plain value and a row with an error column commit, and a throw goes through", async () => {
    const orders = await createOrders();
    const values = [Ok(1), undefined, { id: 3, data: null, error: { name: "A", message: "b" } }];
    for (const [id, value] of values.entries()) expect(await orders.place(id, () => value)).toBe(value);
    const crash = new Error("A bug");
    await expect(orders.place(9, () => Promise.reject(crash))).rejects.toBe(crash);
    expect(await readOrders()).toEqual([0, 1, 2]);
  });

  test("a nested call's Err rolls back both when it is passed on", async () => {
    const [orders, err] = [await createOrders(), missing()];
    expect(await orders.place(1, () => orders.place(2, () => err))).toBe(err);
    expect(await readOrders()).toEqual([]);
  });

  test("a nested Err that is handled undoes its writes only if it has a transaction of its own", async () => {
    const orders = await createOrders();
    await orders.place(1, () => orders.placeApart(2, missing).then(() => Ok()));
    await orders.place(3, () => orders.place(4, missing).then(() => Ok()));
    expect(await readOrders()).toEqual([1, 3, 4]);
  });

  test("calls at the same time each get their own outcome", async () => {
    const orders = await createOrders();
    const results = [Ok(0), missing(), Ok(2), missing(), missing(), Ok(5)];
    const { promise: allOpen, resolve } = Promise.withResolvers();
    let open = 0;
    function endWith(result) {
      if (++open === results.length) resolve();
      return allOpen.then(() => result);
    }
    const outcomes = await Promise.all(results.map((result, id) => orders.place(id, () => endWith(result))));
    expect(outcomes.map((outcome) => results.indexOf(outcome))).toEqual([0, 1, 2, 3, 4, 5]);
    expect(await readOrders()).toEqual([0, 2, 5]);
  });

  test("an inherited method has the subclass as this, also through super", async () => {
    class Bulk extends Orders {
      insert = (id) => insert(id * 10);

      @RollbackOnErr(Transactional())
      async placeApart(id, end) {
        await this.insert(id);
        return super.place(id + 1, end);
      }
    }
    const orders = await createOrders(Bulk);
    await orders.place(1, Ok);
    await orders.place(2, missing);
    await orders.placeApart(3, missing);
    await orders.placeApart(5, Ok);
    expect(await readOrders()).toEqual([10, 50, 60]);
  });

  test.each(["above", "below"])("a controller's other decorators hold %s it", async (place) => {
    @Controller()
    class Route {
      async work(@Param("id", ParseIntPipe) id) {
        await insert(id);
        return id === 7 ? missing() : Ok({ id });
      }
    }
    const others = [
      Get(":id"),
      HttpCode(202),
      Header("x-shop", "north"),
      UseGuards({ canActivate: (context) => context.switchToHttp().getRequest().params.id !== "3" }),
      Responses(createCatalog(), ["App.NotFound"]),
    ];
    const own = RollbackOnErr(Transactional());
    const { prototype } = Route;
    const decorators = place === "above" ? [...others, own] : [own, ...others];
    const descriptor = Reflect.decorate(
      decorators,
      prototype,
      "work",
      Object.getOwnPropertyDescriptor(prototype, "work"),
    );
    Object.defineProperty(prototype, "work", descriptor);

    const { app, ask, reports } = await start({ controllers: [Route] });
    expect([await ask("/1"), await ask("/3"), await ask("/7")]).toMatchObject([
      { status: 202, body: { id: 1 }, headers: { "x-shop": "north" } },
      { status: 403 },
      { status: 404, body: { error: NOT_FOUND } },
    ]);
    expect({ orders: await readOrders(), reports: reports.length }).toEqual({ orders: [1], reports: 2 });
    const { operationId, responses } = SwaggerModule.createDocument(app, new DocumentBuilder().build()).paths[
      "/{id}"
    ].get;
    expect({ operationId, responses }).toMatchObject({ operationId: "Route_work", responses: { 404: {} } });
  });
});

test("the manual's command rolls back, and its error reaches the client", async () => {
  const { errors } = await recipe("nest", "nest-errors.ts");
  const { OrdersController, PlaceOrderHandler } = await recipe("nest", "orders.ts");
  const { url } = await serve({
    errors,
    imports: [cls.module, CqrsModule.forRoot()],
    controllers: [OrdersController],
    providers: [PlaceOrderHandler],
  });
  await source.query("alter table orders modify id int auto_increment, add user_id text");
  const place = async (user) => (await fetch(`${url}/users/${user}/orders`, { method: "POST" })).status;
  expect([await place("7"), await place("1")]).toEqual([404, 201]);
  expect(await source.query("select user_id from orders")).toEqual([{ user_id: "1" }]);
});
