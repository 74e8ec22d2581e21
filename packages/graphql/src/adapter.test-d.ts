import { Ok } from "@mishap/core";
import { createSchema, createYoga } from "graphql-yoga";
import { expectTypeOf } from "vitest";
import { AppError, createCatalog, OtherError } from "../../../fixtures/catalog.ts";
import { fromGraphqlResponse } from "./client/index.ts";
import { createGraphqlAdapter } from "./index.ts";

const errors = createGraphqlAdapter(createCatalog());
const find = async (id: string) =>
  id ? Ok({ id }) : id === "" ? AppError.NotFound({ id }) : AppError.Down();

const item = errors.handle((_, { id }: { id: string }) => find(id));
expectTypeOf(item).returns.toEqualTypeOf<Promise<{ id: string }>>();

const outcome = errors.asData((_, { id }: { id: string }) => find(id));
type TypeNames = Extract<Awaited<ReturnType<typeof outcome>>, { __typename: string }>["__typename"];
expectTypeOf<TypeNames>().toEqualTypeOf<"AppNotFound" | "ValidationFailed">();

// Where the place has a type, that type must list what the resolver returns, and need list no more.
type Field<Outcome> = (
  ...args: Parameters<typeof outcome>
) => Promise<{ id: string; name?: never } | Outcome>;
errors.asData((_, { id }: { id: string }) => find(id)) satisfies Field<{ __typename: "AppNotFound" }>;
// @ts-expect-error the union lacks AppNotFound
errors.asData((_, { id }: { id: string }) => find(id)) satisfies Field<{ __typename: "ValidationFailed" }>;

// Arguments need no annotation, inside a schema or apart from one.
const resolvers = { Query: { item: errors.handle((_, { id }) => find(id)) } };
const schema = createSchema({
  typeDefs: "",
  resolvers: [resolvers, { Query: { other: errors.handle((_, { id }) => find(id)), item } }],
});
createYoga({ schema, plugins: [errors.plugin] });

// @ts-expect-error the catalog lacks it
errors.handle(async () => OtherError.Gone());
// @ts-expect-error the catalog lacks what it yields
errors.handle(async function* () {
  yield OtherError.Gone();
});

const { data, error, partialData } = fromGraphqlResponse<{ item: string }>({});
if (error) expectTypeOf(partialData?.item).toEqualTypeOf<string | null | undefined>();
else expectTypeOf(data).toEqualTypeOf<{ item: string }>();

// A list of Results is a list of their data.
expectTypeOf(errors.handle(() => Promise.all(["a"].map(find)))).returns.toEqualTypeOf<
  Promise<{ id: string }[]>
>();
// @ts-expect-error the catalog lacks an item's error
errors.handle(() => [Ok(1), OtherError.Gone()]);
