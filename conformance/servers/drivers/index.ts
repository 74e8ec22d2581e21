// A driver is `{ transport, app(catalog, options, work), call(url, fetch) }`. Its app, which may come in a promise,
// runs `work(body, { signal })` through the adapter. `signal` is what a handler on that stack would give to `fetch`.
// `call` asks for the work with the stack's real client, and gives a Result.
// `stock(work)` is the same route without Mishap, for a `work` that gives bare data.
// `app` takes a fourth argument, `{ hook, lend }`. It awaits `hook()` on each response's way out, where an app's own async
// middleware would run. A driver with `hasOwnResponse` lets a handler write to Node's response. One with `canFailTwice` calls `lend` before
// each handler with the framework's other way to fail, such as Express's `next`.
// `askItems(url)` asks for the work as a stream of items, on a stack that has those.
// A driver with `isHttp` also serves the routes that http.test.ts lists.
// Each file here that exports `drivers` is run. DRIVER=hono runs only that file's.
import { readdirSync } from "node:fs";

const names = process.env.DRIVER?.split(",").map((name) => `${name}.ts`) ?? readdirSync(import.meta.dirname);
// Apollo Server 5 runs on graphql 16 only.
const isRun = (name) => name !== "index.ts" && (name !== "apollo.ts" || process.env.PREVIOUS_MAJORS);
const files = await Promise.all(names.filter(isRun).map((name) => import(`${import.meta.dirname}/${name}`)));

export const drivers = files
  .flatMap((file) => file.drivers ?? [])
  .map((driver) => ({ title: driver.transport, seesProxies: true, lacks: [], ...driver }));
