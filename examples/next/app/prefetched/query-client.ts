import { retryTransient } from "@mishap/react/query";
import { defaultShouldDehydrateQuery, QueryClient } from "@tanstack/react-query";

export const createQueryClient = () =>
  new QueryClient({
    defaultOptions: {
      queries: { staleTime: 30_000, retry: retryTransient(3) },
      dehydrate: {
        shouldDehydrateQuery: (query) =>
          defaultShouldDehydrateQuery(query) || query.state.status === "pending",
        // Next.js hides a server's error itself, and keeps the digest that holds the public one.
        shouldRedactErrors: () => false,
      },
    },
  });
