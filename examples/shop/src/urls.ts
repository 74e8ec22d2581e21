export type Urls = Record<"express" | "fastify" | "hono" | "trpc" | "graphql", string>;
