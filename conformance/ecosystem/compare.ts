import { expect } from "vitest";

/** These differ from run to run, or describe a body that is meant to differ. */
const OF_THIS_ANSWER =
  /^(date|etag|last-modified|content-(type|length)|transfer-encoding|keep-alive|connection)$/;

/** Only these headers' presence can be compared. */
const RANDOM = /^(set-cookie|x-response-time|x-request-id|server-timing|x-ratelimit-reset|ratelimit-reset)$/;

export async function observe(response, hooks) {
  const { status, url } = response;
  const headers = [...response.headers].map(([name, value]) => [
    name,
    value.replace(new URL(url).origin, ""),
  ]);
  return { status, headers: Object.fromEntries(headers), text: await response.text(), hooks };
}

/**
 * Fails if the answer with Mishap is worse than the stock one: in its status, a header, a success's body,
 * or what the app's own hooks saw. `status` is for a case where the stock framework's is the wrong one.
 */
export function expectNoWorse(stock, ours, { status = stock.status, ignore = [] } = {}) {
  expect(ours.status).toBe(status);
  for (const [name, value] of Object.entries(stock.headers)) {
    if (OF_THIS_ANSWER.test(name) || ignore.includes(name)) continue;
    expect(ours.headers[name], name).toEqual(
      RANDOM.test(name) ? expect.any(String) : expect.stringContaining(value),
    );
  }
  if (stock.status < 400) expect(ours.text).toBe(stock.text);
  else expect(ours.text).not.toContain("SECRET");
  if (stock.status < 300) expect(ours.headers["content-type"]).toBe(stock.headers["content-type"]);
  expect(ours.hooks).toEqual(stock.hooks);
}

export function upload(size, field = "file") {
  const body = new FormData();
  body.append(field, new Blob(["x".repeat(size)]), "a.txt");
  return { method: "POST", body };
}

export const post = (body, type = "application/json") => ({
  method: "POST",
  body,
  headers: { "content-type": type },
});
