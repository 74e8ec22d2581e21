import type { Occasion } from "@mishap/core/adapter";
import type { Request, Response } from "express";
import { routeOf } from "./route.ts";

export function occasionOf(req: Request, res: Response): Occasion {
  return { request: req, response: res, route: () => routeOf(req), context: { req, res } };
}
