import { STATUS_CODES } from "node:http";
import type { ErrorRequestHandler } from "express";
import { ApiError } from "./api-error.ts";

const answer: ErrorRequestHandler = (error, _req, res, _next) => {
  const send = (status: number, code: string, message = STATUS_CODES[status]) =>
    void res.status(status).json({ success: false, code, message });
  if (error instanceof ApiError) send(error.status, error.code ?? "ERROR", error.message);
  else if (error.code === "LIMIT_FILE_SIZE") send(413, "ERROR", error.message);
  else send(error.status ?? 500, "ERROR");
};

export const errorHandlers = [answer];
