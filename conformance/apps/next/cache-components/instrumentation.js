export { onRequestError } from "#app";
