import { errors } from "./server/errors.ts";

export const onRequestError = errors.onRequestError;
