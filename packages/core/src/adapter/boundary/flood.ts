// One response can hold any number of failures. If it echoes the request's JSON, the client chooses how many.
// Each gets its public error, but the number of reports is limited.
import type { Resolution } from "../../catalog/resolution.ts";
import { withErrorId } from "./recall.ts";

const MAX_REPORTS = 1000;

type Send = (resolution: Resolution) => void;

/** The failures past the limit, which share one report. `first` is the first 5xx, if there is one. */
type Overflow = { first: Resolution; count: number; masked: number };

type Tally = { reports: number; overflow?: Overflow | undefined };

function summarise({ first, count, masked }: Overflow): Resolution {
  if (count === 1) return first;
  const sharing = masked > 0 ? `, of which ${masked} share this errorId` : "";
  const message = `One response had ${count} more failures${sharing}. The cause is one of them`;
  return { ...first, cause: { name: "TooManyFailures", message, count, cause: first.cause } };
}

/** Makes the function that reports one of a response's failures, or counts it. It gives the resolution to send. */
export function createReportLimit(): (response: object, resolution: Resolution, send: Send) => Resolution {
  const tallies = new WeakMap<object, Tally>();

  function startOverflow(tally: Tally, first: Resolution, send: Send): Overflow {
    const overflow = { first, count: 0, masked: 0 };
    // Nothing says when a response is complete, and a stream may never be. So the summary is sent in the next microtask.
    void Promise.resolve().then(() => {
      tally.overflow = undefined;
      send(summarise(overflow));
    });
    return overflow;
  }

  return (response, resolution, send) => {
    const tally = tallies.get(response) ?? { reports: 0 };
    if (tally.reports === 0) tallies.set(response, tally);
    if (tally.reports < MAX_REPORTS) {
      tally.reports++;
      send(resolution);
      return resolution;
    }
    tally.overflow ??= startOverflow(tally, resolution, send);
    const { overflow } = tally;
    overflow.count++;
    if (!resolution.errorId) return resolution;
    if (overflow.masked++ === 0) overflow.first = resolution;
    return withErrorId(resolution, overflow.first.errorId as string);
  };
}
