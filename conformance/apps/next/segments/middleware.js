import { NextResponse } from "next/server";
import { handle, toOutcome } from "#app";

// The test names this file proxy.js on Next.js 16, where it runs on Node.js. Here it runs on the edge runtime.
const guard = handle(async (request) => {
  const state = request.nextUrl.searchParams.get("state");
  if (state === "crash") throw new Error("SECRET crash");
  const outcome = toOutcome(state, "guarded");
  return state === "up" ? NextResponse.next({ headers: { "x-guard": "passed" } }) : outcome;
});

export default function middleware(request, event) {
  if (request.nextUrl.searchParams.has("unwrapped")) throw new Error("SECRET crash");
  return guard(request, event);
}

export const config = { matcher: "/guarded" };
