// Nest writes OpenAPI 3.0, whose schemas have no `const`, no list of types, and no type "null".

const NULL = { nullable: true, enum: [null] };

function mapValues(
  object: object,
  change: (value: unknown, key: string) => unknown,
): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

export function toOpenApi30(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(toOpenApi30);
  if (typeof node !== "object" || node === null) return node;
  // The keys of `properties` are the names of fields, and no keywords.
  const {
    const: only,
    type,
    ...schema
  } = mapValues(node, (value, key) =>
    key === "properties" ? mapValues(value as object, toOpenApi30) : toOpenApi30(value),
  );
  if (only !== undefined) schema.enum = [only];
  if (Array.isArray(type)) return { ...schema, anyOf: type.map((one) => toOpenApi30({ type: one })) };
  if (type === "null") return { ...schema, ...NULL };
  return type === undefined ? schema : { type, ...schema };
}
