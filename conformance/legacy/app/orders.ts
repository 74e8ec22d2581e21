import { Router } from "express";
import { ApiError } from "./api-error.ts";
import { selectOrder } from "./database.ts";

export const orders = Router().get("/:id", async (req, res) => {
  const order = await selectOrder(req.params.id);
  if (!order) throw new ApiError(404, "No such order", "ORDER_NOT_FOUND");
  res.json(order);
});
