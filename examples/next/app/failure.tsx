"use client";

import type { PublicError } from "@mishap/core/catalog";

export function Failure({ error }: { error: PublicError }) {
  return (
    <p role="alert">
      {error.name} {error.errorId}
    </p>
  );
}
