// A report's `route` is `Type.field`. An error's own path has the client's aliases, so the route is found elsewhere.
import type { DocumentNode, GraphQLResolveInfo, GraphQLSchema, SelectionSetNode } from "graphql";

export type Operation = { readonly schema: GraphQLSchema; readonly document?: DocumentNode | undefined };

type TypeShape = {
  readonly name?: string;
  readonly ofType?: TypeShape;
  getFields?(): Record<string, { type: TypeShape } | undefined>;
};

/** A test may call a resolver with no `info`. */
export function routeOf(info: GraphQLResolveInfo | undefined): string | undefined {
  return info?.parentType && `${info.parentType.name}.${info.fieldName}`;
}

const withoutWrappers = (type: TypeShape): TypeShape => (type.ofType ? withoutWrappers(type.ofType) : type);

/** graphql-js's `TypeInfo` does this too, but refuses a schema from a second copy of `graphql`. */
function indexFields(schema: GraphQLSchema, document: DocumentNode): Map<unknown, string> {
  const routes = new Map<unknown, string>();
  function visit(selectionSet: SelectionSetNode | undefined, parent: TypeShape | null | undefined): void {
    for (const node of selectionSet?.selections ?? []) {
      if (node.kind === "InlineFragment")
        visit(node.selectionSet, node.typeCondition ? typeNamed(node.typeCondition.name.value) : parent);
      const field = node.kind === "Field" && parent?.getFields?.()[node.name.value];
      if (!field) continue;
      routes.set(node, `${parent.name}.${node.name.value}`);
      visit(node.selectionSet, withoutWrappers(field.type));
    }
  }
  const typeNamed = (name: string) => schema.getType(name) as TypeShape | undefined;
  for (const node of document.definitions) {
    if (node.kind === "FragmentDefinition")
      visit(node.selectionSet, typeNamed(node.typeCondition.name.value));
    if (node.kind === "OperationDefinition")
      visit(node.selectionSet, schema.getRootType(node.operation) as TypeShape | undefined);
  }
  return routes;
}

const indexes = /* @__PURE__ */ new WeakMap<Operation, Map<unknown, string>>();

/** The route of a field's node, for an error that the executor raised itself, such as for a missing value. */
export function findRoute(operation: Operation, node: unknown): string | undefined {
  if (!operation.document) return;
  const routes = indexes.get(operation) ?? indexFields(operation.schema, operation.document);
  indexes.set(operation, routes);
  return routes.get(node);
}
