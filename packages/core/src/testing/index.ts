export { expectErr, expectOk } from "./expect.ts";
