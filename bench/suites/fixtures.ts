import { defineErrors, Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";

export const UserError = defineErrors("User", {
  NotFound: ({ id }: { id: string }) => ({ message: `No user ${id}`, id }),
});

export const catalog = defineCatalog({
  errors: [UserError],
  rules: { "User.NotFound": { status: 404, expose: ["id"] } },
});

export const loadUser = (id: string) => ({ id, name: "Ada", email: "ada@shop.example" });

export const findUser = (id: string) => (id === "1" ? Ok(loadUser(id)) : UserError.NotFound({ id }));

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
