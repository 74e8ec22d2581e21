export { GET } from "#shared/print.js";
