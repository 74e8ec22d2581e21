import { Router } from "express";
import { ApiError } from "./api-error.ts";
import { selectOrder } from "./database.ts";

export const orders = Router().get("/:id", async (req, res) => {
  const order = await selectOrder(req.params.id);
  if (!order) throw new ApiError(404, "ORDER_NOT_FOUND", "No such order");
  res.json(order);
});
