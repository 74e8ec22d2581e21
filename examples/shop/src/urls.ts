export type Urls = Record<"express" | "hono" | "trpc" | "graphql", string>;
