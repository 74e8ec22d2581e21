"use client";

import { useResult } from "@mishap/react";
import type { find } from "../../actions.ts";

export function Price({ product }: { product: ReturnType<typeof find> }) {
  return <p>{useResult(product).cents} cents</p>;
}
