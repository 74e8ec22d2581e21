const NAMES =
  "Empty Closed Locked Expired Declined Duplicate TooLarge NoAddress NoStock Blocked Late Lost".split(" ");

/** A file of an app's size: a dozen errors, a catalog of them, and a service that can return each. */
export const DOZEN = `
import { defineErrors, Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
export const OrderError = defineErrors("Order", {
  ${NAMES.map((name) => `${name}: ({ id }: { id: string }) => ({ message: "${name}", id }),`).join("\n  ")}
});
export const rules = { ${NAMES.map((name) => `"Order.${name}": 409`).join(", ")} } as const;
export const catalog = defineCatalog({ errors: [OrderError], rules });
export async function placeOrder(id: string) {
  ${NAMES.map((name) => `if (id === "${name}") return OrderError.${name}({ id });`).join("\n  ")}
  return Ok({ id, total: 12 });
}
`;
