import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { router } from "../../../../server/router.ts";

export const GET = (req: Request) => fetchRequestHandler({ endpoint: "/api/trpc", req, router });
