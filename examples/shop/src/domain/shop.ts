import { PGlite, type Transaction } from "@electric-sql/pglite";
import { Err, Ok, tryAsync } from "@mishap/core";
import { gen, rollbackOnErr } from "@mishap/core/flow";
import { DbError, fromDatabaseError } from "@mishap/core/presets";
import { OrderError, ProductError } from "./errors.ts";
import type { Order, Receipt, Stock } from "./order.ts";
import { openBank } from "./payments.ts";
import type { Inventory, Product } from "./product.ts";
import { bookParcel } from "./shipping.ts";

const PRODUCTS = "select sku, title, cents from products";

export type Shop = Awaited<ReturnType<typeof openShop>>;

/** The shop's operations, on a database in memory. They know nothing of HTTP, tRPC or GraphQL. */
export async function openShop() {
  const db = new PGlite();
  await db.exec(`
    create table products (sku text primary key, title text not null, cents int not null, stock int not null default 10);
    create table orders (id serial primary key, sku text not null references products, quantity int not null);
    insert into products values ('mug', 'Stoneware mug', 1400), ('kettle', 'Copper kettle', 8900), ('sencha', 'Sencha, 100 g', 1150);
  `);
  const bank = openBank();
  let inventoryCalls = 0;

  async function findProduct(sku: string) {
    const [product] = (await db.query<Product>(`${PRODUCTS} where sku = $1`, [sku])).rows;
    return product ? Ok(product) : ProductError.NotFound({ sku });
  }

  function fulfil(tx: Transaction, { sku, quantity, card }: Order, product: Product) {
    return gen(async function* ($) {
      const taken = await tx.query("update products set stock = stock - $2 where sku = $1 and stock >= $2", [
        sku,
        quantity,
      ]);
      if (!taken.affectedRows) return yield* $(OrderError.OutOfStock({ sku }));
      await tx.query("insert into orders (sku, quantity) values ($1, $2)", [sku, quantity]);
      const cents = yield* $(bank.charge(card, product.cents * quantity));
      $.onErr(() => bank.refund(cents));
      yield* $(bookParcel(sku, quantity));
      return { sku, quantity, cents } satisfies Receipt;
    });
  }

  return {
    bank,

    async listProducts() {
      return Ok((await db.query<Product>(`${PRODUCTS} order by title`)).rows);
    },

    findProduct,

    /** A batch. Each item is a Result of its own, and an adapter answers each `Err` in place. */
    async findProducts(skus: readonly string[]) {
      return Ok(await Promise.all(skus.map(findProduct)));
    },

    async addProduct(product: Product) {
      const { sku, title, cents } = product;
      const { error } = await tryAsync({
        try: () => db.query("insert into products values ($1, $2, $3)", [sku, title, cents]),
        catch: (cause) => Err(fromDatabaseError(cause) ?? DbError.QueryFailed({ cause }).error),
      });
      if (error?.name === "Db.UniqueViolation") return ProductError.SkuTaken({ sku, cause: error.cause });
      return error ? Err(error) : Ok(product);
    },

    /** If a step fails, `rollbackOnErr` undoes the writes before it, and `$.onErr` the charge. */
    async placeOrder(order: Order) {
      const product = await findProduct(order.sku);
      if (product.error) return Err(product.error);
      return rollbackOnErr((throwing) => db.transaction(throwing((tx) => fulfil(tx, order, product.data))));
    },

    async findStock(sku: string) {
      const { rows } = await db.query<Stock>(
        "select stock as left, (select count(*)::int from orders where sku = $1) as orders from products where sku = $1",
        [sku],
      );
      return rows[0] ? Ok(rows[0]) : ProductError.NotFound({ sku });
    },

    /** Has a bug on purpose: every other call reads a table that does not exist, so a retry works. */
    async countInventory() {
      const table = inventoryCalls++ % 2 === 0 ? "products_replica" : "products";
      try {
        const { rows } = await db.query<Inventory>(
          `select count(*)::int as products, sum(cents)::float as cents from ${table}`,
        );
        return Ok(rows[0] as Inventory);
      } catch (cause) {
        throw new Error("Could not count the inventory", { cause });
      }
    },

    close: () => db.close(),
  };
}
