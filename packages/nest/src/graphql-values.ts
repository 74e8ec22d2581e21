// GraphQL sends only the fields that were asked for. So an object is not searched: each field is opened in its turn.
import {
  type Boundary,
  holdsData,
  holdsError,
  isExactErr,
  isThenable,
  isVerbatim,
} from "@mishap/core/adapter";
import type { Failures } from "./failures.ts";
import { carries, isLeaf, itemTypeOf, type OutputType, takesResults, typeOf } from "./graphql-shapes.ts";
import { type Call, toHost } from "./internals.ts";
import { occasionOf } from "./occasion.ts";

type Options = {
  readonly boundary: Boundary;
  readonly failures: Failures;
  /** Whether a resolver returned the value, so that the items of its list may be Results. If not, it is a property of the parent. */
  readonly isReturned: boolean;
};

/**
 * A field's value with no raw `Err` left in it. A failure becomes an `Error`, which GraphQL takes for that field's or item's.
 * Nothing of the app's is changed, since requests may share a list or a promise.
 */
export function openField(value: unknown, call: Call, { boundary, failures, isReturned }: Options): unknown {
  function open(data: unknown, type: OutputType | undefined, mayBeResult: boolean): unknown {
    if (typeof data !== "object" || data === null || isVerbatim(data)) return data;
    if (isThenable(data)) {
      const opened = Promise.resolve(data).then((late) => open(late, type, mayBeResult));
      // GraphQL abandons a list at an item that must not be null, and a later item's rejection must not end the process.
      opened.catch(() => {});
      return opened;
    }

    // Outside a resolver's own list, a Result is unwrapped only if the field's type could not represent it.
    const opens = mayBeResult && !takesResults(type);
    if (opens ? isExactErr(data) : holdsError(data) && !carries(type, "error"))
      return failures.toThrown(data, toHost(call));
    if (holdsData(data) && (opens || !carries(type, "data"))) return open(data.data, type, false);

    const itemType = itemTypeOf(type);
    if (itemType && Symbol.iterator in data) {
      const items = Array.isArray(data) ? data : [...(data as Iterable<unknown>)];
      const opened = items.map((item) => open(item, itemType, isReturned));
      return opened.every((item, index) => item === items[index]) ? items : opened;
    }
    if (!isLeaf(type) && !holdsError(data)) return data;
    return boundary.toPublicData(data, () => occasionOf(toHost(call)));
  }

  return open(value, typeOf(call), false);
}
