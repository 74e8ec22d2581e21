import { andThen } from "@mishap/core/flow";
import { validate } from "@mishap/core/validation";
import { createGraphqlAdapter } from "@mishap/graphql";
import type { Logger } from "@mishap/logging";
import { createSchema, createYoga } from "graphql-yoga";
import { catalog } from "../domain/errors.ts";
import { Order } from "../domain/order.ts";
import { Product } from "../domain/product.ts";
import type { Shop } from "../domain/shop.ts";

const typeDefs = `
  type Product { sku: String!, title: String!, cents: Int! }
  type Inventory { products: Int!, cents: Float! }
  type Receipt { sku: String!, quantity: Int!, cents: Float! }
  type Stock { left: Int!, orders: Int! }
  type Query {
    product(sku: String!): Product
    batch(skus: [String!]!): [Product]!
    stock(sku: String!): Stock
    inventory: Inventory
  }
  type Mutation {
    addProduct(sku: String!, title: String!, cents: Int!): Product
    placeOrder(sku: String!, quantity: Int!, card: String!): Receipt
  }
`;

export function createGraphqlApp(shop: Shop, log: Logger) {
  const errors = createGraphqlAdapter(catalog, { onError: log.report });
  const resolvers = {
    Query: {
      product: errors.handle((_, { sku }: { sku: string }) => shop.findProduct(sku)),
      batch: errors.handle((_, { skus }: { skus: string[] }) => shop.findProducts(skus)),
      stock: errors.handle((_, { sku }: { sku: string }) => shop.findStock(sku)),
      inventory: errors.handle(shop.countInventory),
    },
    Mutation: {
      addProduct: errors.handle((_, input) => andThen(validate(Product, input), shop.addProduct)),
      placeOrder: errors.handle((_, input) => andThen(validate(Order, input), shop.placeOrder)),
    },
  };
  return createYoga({
    schema: createSchema({ typeDefs, resolvers }),
    plugins: [errors.plugin],
    logging: "warn",
  });
}
