import { errors } from "../../../../server/errors.ts";
import { findProduct } from "../../../../server/shop.ts";

export const GET = errors.handle(async (_request, { params }: { params: Promise<{ sku: string }> }) =>
  findProduct((await params).sku),
);

export const POST = errors.handle(async (request) => findProduct(await request.json()));
