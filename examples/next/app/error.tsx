"use client";

import { fromClientError } from "@mishap/core/client";
import { describe } from "./describe.ts";

/** A crash in code that is not wrapped has no `errorId` here. Its report has Next's `digest`. */
export default function ErrorPage({ error }: { error: Error & { digest?: string } }) {
  return <p role="alert">{describe(fromClientError(error), error.digest)}</p>;
}
