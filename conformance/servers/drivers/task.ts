// A host with no adapter of its own: a bare Node server that calls `tasks.run`, and sends what that throws.
import { fromThrown } from "@mishap/core";
import { findSettled, sendProblem } from "@mishap/core/adapter";
import { fromResponse } from "@mishap/core/client";
import { createTaskAdapter } from "@mishap/task";
import { signalOf } from "../node-signal.ts";

const sendJson = (res, data) => res.setHeader("content-type", "application/json").end(JSON.stringify(data));

export const task = {
  transport: "task",
  path: "/work",

  app(catalog, options, work, { hook } = {}) {
    const tasks = createTaskAdapter(catalog, options);
    return async (request, res) => {
      try {
        const task = { name: "work", request };
        const data = await tasks.run(() => work(undefined, signalOf(res)), task).finally(hook);
        if (request.url !== "/items") return sendJson(res, data);
        for await (const item of data) res.write(JSON.stringify(item));
        res.end();
      } catch (thrown) {
        if (res.headersSent) res.end(String(thrown));
        else sendProblem(res, { ...findSettled(thrown), error: fromThrown(thrown) });
      }
    };
  },

  stock: (work) => (_, res) => sendJson(res, work()),

  askItems: (url) => fetch(`${url}/items`),

  call: (url, fetch) => fromResponse(fetch(`${url}/work?token=1`)),
};

export const drivers = process.env.PREVIOUS_MAJORS ? [] : [task];
