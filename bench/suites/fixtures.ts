import { defineErrors, Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";

export const UserError = defineErrors("User", {
  NotFound: ({ id }: { id: string }) => ({ message: `No user ${id}`, id }),
  Taken: ({ id }: { id: string }) => ({ message: `${id} is taken`, id }),
});

export const catalog = defineCatalog({
  errors: [UserError],
  rules: { "User.NotFound": { status: 404, expose: ["id"] }, "User.Taken": { status: 409, expose: ["id"] } },
});

export const loadUser = (id: string) => ({ id, name: "Ada", email: "ada@shop.example" });

export const findUser = (id: string) => (id === "1" ? Ok(loadUser(id)) : UserError.NotFound({ id }));

export const addUser = (id: string) => UserError.Taken({ id });

/** The body that Mishap sends, for the contenders to send too. */
export function problemFor(id: string): object {
  const message = `No user ${id}`;
  return {
    type: "about:blank",
    title: "Not Found",
    status: 404,
    detail: message,
    error: { name: "User.NotFound", message, id },
  };
}

/** A page of orders, about 100 KB as JSON. */
export const LARGE = Array.from({ length: 500 }, (_, index) => ({
  id: `order-${index}`,
  cents: 1400 + index,
  isPaid: index % 2 === 0,
  customer: loadUser(`${index}`),
  lines: [{ sku: "mug", title: "Stoneware mug", count: 2 }],
  tags: ["gift", "express"],
}));
