"use client";

import type { PublicError } from "@mishap/core/catalog";
import { describe } from "./describe.ts";

export function Failure({ error }: { error: PublicError }) {
  return <p role="alert">{describe(error)}</p>;
}
