import assert from "node:assert";
import { compare, consume } from "../compare.ts";

type Fetch = (request: Request) => Response | Promise<Response>;

/** Mishap's body has the public error too, so a framework's own failure can match it only in its message. */
export function messageIn(body: string): string {
  return /"message":"[^"]+"/.exec(body)?.[0] ?? body;
}

/** Times one GET through each handler, with no socket, after checking that all give the same answer. */
export async function compareFetches<Name extends string>(
  title: string,
  path: string,
  handlers: Record<Name, Fetch>,
  essence = (body: string): string => body,
): Promise<Record<Name, number>> {
  const request = new Request(`http://localhost${path}`);
  const answers = new Set<string>();
  const contenders = {} as Record<Name, () => Promise<void>>;
  for (const [name, handle] of Object.entries<Fetch>(handlers)) {
    const response = await handle(request);
    answers.add(
      `${response.status} ${response.headers.get("content-type")} ${essence(await response.text())}`,
    );
    contenders[name as Name] = async () => consume(await handle(request));
  }
  assert.equal(answers.size, 1, [...answers].join("\n"));
  return compare(title, contenders);
}
