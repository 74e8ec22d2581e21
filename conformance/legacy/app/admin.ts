import type { NextFunction, Response } from "express";
import type { Request } from "express-jwt";
import { ApiError } from "./api-error.ts";

export function requireAdmin(req: Request, _res: Response, next: NextFunction): void {
  next(req.auth?.isAdmin ? undefined : new ApiError(403, "Admins only", "AUTH_NOT_ADMIN"));
}
