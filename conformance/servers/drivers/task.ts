// A host with no adapter of its own: a bare Node server that calls `tasks.run`, and sends what that throws.
import { fromThrown } from "@mishap/core";
import { findSettled, sendProblem } from "@mishap/core/adapter";
import { fromResponse } from "@mishap/core/client";
import { createTaskAdapter } from "@mishap/task";
import { signalOf } from "../node-signal.ts";

export const task = {
  transport: "task",
  path: "/work",

  app(catalog, options, work) {
    const tasks = createTaskAdapter(catalog, options);
    return async (request, res) => {
      try {
        const data = await tasks.run(() => work(undefined, signalOf(res)), { name: "/work", request });
        res.setHeader("content-type", "application/json").end(JSON.stringify(data));
      } catch (thrown) {
        sendProblem(res, { ...findSettled(thrown), error: fromThrown(thrown) });
      }
    };
  },

  call: (url, fetch) => fromResponse(fetch(`${url}/work?token=1`)),
};

export const drivers = process.env.PREVIOUS_MAJORS ? [] : [task];
