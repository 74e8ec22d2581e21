import { createGraphqlAdapter } from "@mishap/graphql";
import { GraphQLError } from "graphql";
import { createSchema, createYoga, type Plugin } from "graphql-yoga";
import { atLeast, timesAsFast, type Verdict } from "../compare.ts";
import { compareFetches, messageIn } from "./fetching.ts";
import { addUser, catalog, findUser, loadUser } from "./fixtures.ts";

const errors = createGraphqlAdapter(catalog);
const typeDefs = "type User { id: ID, name: String, email: String } type Query { user(id: ID!): User }";

function serve(
  user: (...args: never[]) => unknown,
  plugins: Plugin[],
): (request: Request) => Response | Promise<Response> {
  const yoga = createYoga({
    schema: createSchema({ typeDefs, resolvers: { Query: { user } } }),
    plugins,
    logging: false,
  });
  return (request) => yoga.fetch(request);
}

export async function run(): Promise<Verdict[]> {
  const times = await compareFetches("A success through Yoga", "/graphql?query={user(id:1){id name email}}", {
    Mishap: serve(
      errors.handle((_, { id }: { id: string }) => findUser(id)),
      [errors.plugin],
    ),
    bare: serve((_, { id }: { id: string }) => loadUser(id), []),
  });
  const conflict = await compareFetches(
    "A 409 through Yoga",
    "/graphql?query={user(id:7){id name email}}",
    {
      Mishap: serve(
        errors.handle((_, { id }: { id: string }) => addUser(id)),
        [errors.plugin],
      ),
      bare: serve((_, { id }: { id: string }) => {
        throw new GraphQLError(`${id} is taken`, { extensions: { code: "USER_TAKEN", status: 409, id } });
      }, []),
    },
    messageIn,
  );
  return [
    timesAsFast("a success through Yoga, against bare", times.bare, times.Mishap),
    atLeast("a 409 through Yoga, against a thrown GraphQLError", 1.3, conflict.bare, conflict.Mishap),
  ];
}
