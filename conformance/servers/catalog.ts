import { defineErrors } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";

export const AppError = defineErrors("App", {
  NotFound: (fields: { id: string; cause?: unknown }) => ({ message: `No item ${fields.id}`, ...fields }),
  Broken: ({ cause }: { cause: unknown }) => ({ message: "The disk is SECRET", cause }),
  Down: () => ({ message: "The host is SECRET", service: "mail", host: "SECRET" }),
  TooFast: ({ wait }: { wait: string }) => ({ message: "Slow down", wait }),
  Clash: () => ({ message: "Clash", status: "shipped", type: "parcel", at: new Date(0), total: 10n }),
  SignedOut: () => ({ message: "Signed out" }),
  BadRule: () => ({ message: "SECRET" }),
});

export const BareError = defineErrors({ NotFound: () => ({ message: "Bare" }) });

/** Not in the catalog. */
export const OtherError = defineErrors("Other", { Gone: () => ({ message: "Gone" }) });

export function createCatalog(settings: { convert?: ((thrown: unknown) => undefined)[] } = {}) {
  return defineCatalog({
    errors: [AppError, BareError],
    rules: {
      "App.NotFound": { status: 404, expose: ["id"] },
      "App.Broken": "internal",
      "App.Down": { status: 503, expose: ["service"], level: "warn" },
      "App.TooFast": { status: 429, retryable: true, headers: (e) => ({ "retry-after": e.wait }) },
      "App.Clash": { status: 409, expose: ["status", "type", "at", "total"] },
      "App.SignedOut": { status: 401, headers: { "set-cookie": "session=; Max-Age=0" } },
      "App.BadRule": {
        status: 400,
        headers() {
          throw new Error("SECRET in a rule");
        },
      },
      NotFound: 404,
    },
    messages: { de: { "App.NotFound": (e) => `Kein Artikel ${e.id}` } },
    ...settings,
  });
}
