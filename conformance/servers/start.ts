import { createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";

/** Serves `work` through one driver. `ask` gives the client's Result beside all that crossed the wire. */
export async function start(driver, work, { convert, ...options } = {}) {
  const reports = [];
  const url = await listen(
    await driver.app(
      createCatalog({ convert }),
      { onError: (report) => reports.push(report), ...options },
      work,
    ),
  );

  async function ask(headers = {}) {
    let response;
    const result = await driver.call(url, async (input, init) => {
      response = await fetch(input, {
        ...init,
        headers: { ...Object.fromEntries(new Headers(init?.headers)), ...headers },
      });
      return response.clone();
    });
    const text = await response.text();
    // GraphQL answers 200, and puts the status beside the error.
    const status = /"status":(\d+),"error"/.exec(text)?.[1] ?? response.status;
    return {
      ...result,
      status: Number(status),
      headers: response.headers,
      wire: text + JSON.stringify([...response.headers]),
    };
  }

  return { url, reports, ask };
}
