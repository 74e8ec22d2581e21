import { z } from "zod";

export const Order = z.object({
  sku: z.string(),
  quantity: z.int32().positive("Order at least one"),
  card: z.string(),
});

export type Order = z.infer<typeof Order>;

export type Receipt = { sku: string; quantity: number; cents: number };

export type Stock = { left: number; orders: number };
