// One response can hold any number of failures, and a client that is echoed can choose how many.
// Each gets its public error, but only so many get a report.
import type { Resolution } from "../../catalog/resolution.ts";
import { withErrorId } from "./recall.ts";

const MAX_REPORTS = 1000;

type Send = (resolution: Resolution) => void;

/** The failures past the limit that wait for their one report. `first` is the first 5xx, if there is one. */
type Rest = { first: Resolution; count: number; masked: number };

type Tally = { reports: number; rest?: Rest | undefined };

function summarise({ first, count, masked }: Rest): Resolution {
  if (count === 1) return first;
  const sharing = masked > 0 ? `, of which ${masked} share this errorId` : "";
  const message = `One response had ${count} more failures${sharing}. The cause is one of them`;
  return { ...first, cause: { name: "TooManyFailures", message, count, cause: first.cause } };
}

/** Makes the function that reports one of a response's failures, or counts it. It gives the resolution to send. */
export function createReportLimit(): (response: object, resolution: Resolution, send: Send) => Resolution {
  const tallies = new WeakMap<object, Tally>();

  function startRest(tally: Tally, first: Resolution, send: Send): Rest {
    const rest = { first, count: 0, masked: 0 };
    // No adapter says when a response is whole, and a stream never is. So the count is of those that came together.
    void Promise.resolve().then(() => {
      tally.rest = undefined;
      send(summarise(rest));
    });
    return rest;
  }

  return (response, resolution, send) => {
    const tally = tallies.get(response) ?? { reports: 0 };
    if (tally.reports === 0) tallies.set(response, tally);
    if (tally.reports < MAX_REPORTS) {
      tally.reports++;
      send(resolution);
      return resolution;
    }
    tally.rest ??= startRest(tally, resolution, send);
    const { rest } = tally;
    rest.count++;
    if (!resolution.errorId) return resolution;
    if (rest.masked++ === 0) rest.first = resolution;
    return withErrorId(resolution, rest.first.errorId as string);
  };
}
