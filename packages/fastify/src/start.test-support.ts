import Fastify, { errorCodes, type InjectOptions } from "fastify";
import { onTestFinished } from "vitest";
import { createCatalog } from "../../../fixtures/catalog.ts";
import { createFastifyAdapter, type Report } from "./index.ts";

/** Fastify 5.0 has no `handlerTimeout`, no 414, and gives no sign that a parser has failed. */
export const isEarlyFastify = !("FST_ERR_HANDLER_TIMEOUT" in errorCodes);

/** An app with the plugin, not awaited. `ask` gives a response with the reports that it caused. */
export function start(serverOptions = {}, adapterOptions = {}) {
  const reports: Report[] = [];
  const onError = (report: Report) => reports.push(report);
  const errors = createFastifyAdapter(createCatalog(), { onError, ...adapterOptions });
  const app = Fastify({
    frameworkErrors: errors.frameworkErrors,
    forceCloseConnections: true,
    ...serverOptions,
  });
  app.register(errors.plugin);
  onTestFinished(() => app.close());

  async function ask(request: InjectOptions | string = "/") {
    const { statusCode: status, headers, body: text } = await app.inject(request);
    const body = text && /json/.test(`${headers["content-type"]}`) ? JSON.parse(text) : text;
    const leaks = /SECRET/.test(text + JSON.stringify(headers));
    return { status, headers, body, leaks, reported: reports.splice(0).map((report) => report.status) };
  }

  return { app, errors, ask, reports };
}
