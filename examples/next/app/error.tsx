"use client";

import { fromClientError } from "@mishap/core/client";
import { Failure } from "./failure.tsx";

export default function ErrorPage({ error }: { error: Error }) {
  return <Failure error={fromClientError(error)} />;
}
