// An Express app that knows nothing of Mishap. docs/migrating.md replaces its files one by one.
import express from "express";
import multer from "multer";
import { requireAdmin } from "./admin.ts";
import { ApiError } from "./api-error.ts";
import { errorHandlers } from "./error-handlers.ts";
import { orders } from "./orders.ts";
import { signIn } from "./sign-in.ts";

export const app = express()
  .set("views", import.meta.dirname)
  .set("view engine", "ejs");

app.get("/", (_req, res) => res.render("home", { title: "Orders" }));
app.use(signIn, express.json());
app.use("/orders", orders);
app.post("/receipts", multer({ limits: { fileSize: 100 } }).single("file"), (req, res) => {
  res.status(201).json({ size: req.file?.size });
});
app.post("/users", () => {
  throw new ApiError(400, "Email already taken");
});
app.get("/admin", requireAdmin, (_req, res) => res.json({ open: 1 }));
app.use(errorHandlers);
