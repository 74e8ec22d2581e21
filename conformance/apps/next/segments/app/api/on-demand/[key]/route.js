import { handle } from "#app";
import { find } from "#shared/find.js";

export const dynamic = "force-static";
export const generateStaticParams = () => [{ key: "absent" }];
export const GET = handle(async (_request, { params }) => find((await params).key));
