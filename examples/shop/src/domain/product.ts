import { z } from "zod";

export const Product = z.object({
  sku: z.string().regex(/^[a-z][a-z0-9-]{1,19}$/, "Use 2 to 20 small letters, digits and dashes"),
  title: z.string().min(1, "Give it a title").max(80),
  cents: z.int32("Give a price").positive("The price must be above zero"),
});

export type Product = z.infer<typeof Product>;

export type Inventory = { products: number; cents: number };

export const Skus = z.array(z.string()).max(100);
