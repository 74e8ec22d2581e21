import type { Catalog } from "../catalog/catalog.ts";
import { statusText } from "../catalog/status.ts";
import { describeErrors, type ErrorDescription } from "./describe.ts";

/** Writes each character that Markdown or HTML would act on as a numeric reference, such as `&#42;`. */
function escapeText(text: unknown): string {
  return String(text ?? "")
    .replace(/\s+/g, " ")
    .replace(/[\\`*_[\]<>&|#~"@$]|:(?=\/\/)|(?<=www)\./g, (character) => `&#${character.charCodeAt(0)};`);
}

function toSection({ name, status, retryable, message, description, schema }: ErrorDescription): string {
  const rows = Object.entries(schema.properties)
    .filter(([field]) => !["name", "message", "retryable"].includes(field))
    .map(([field, { type = "any", description: meaning }]) => {
      const cells = [field, [type].flat().join(" or "), meaning];
      return `| ${cells.map(escapeText).join(" | ")} |`;
    });
  return [
    `<a id="${escapeText(name)}"></a>`,
    `## ${escapeText(name)}`,
    // OpenAPI reads a description as Markdown, so it is not escaped here either.
    description,
    `Status: ${status ? `${status} ${statusText(status)}` : "any 4xx"}.${retryable ? " The same request may succeed later." : ""}`,
    message && `Message: ${escapeText(message)}`,
    rows.length > 0 && ["| field | type | meaning |", "| --- | --- | --- |", ...rows].join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/**
 * A page with a section for each public error. Its anchors are the names, so a `docsUrl` can end in `#{name}`.
 *
 * @example
 * ```ts
 * import { writeFileSync } from "node:fs";
 * import { toMarkdown } from "@mishap/core/openapi";
 * import { catalog } from "./errors.ts";
 *
 * writeFileSync("errors.md", toMarkdown(catalog));
 * ```
 */
export function toMarkdown(
  catalog: Pick<Catalog, "rules">,
  { title = "Errors" }: { readonly title?: string | undefined } = {},
): string {
  return `${[`# ${escapeText(title)}`, ...describeErrors(catalog).map(toSection)].join("\n\n")}\n`;
}
