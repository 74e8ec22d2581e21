// Sentry's Dedupe integration drops an event that is like the one before, and its `errorId` with it. It compares
// fingerprints, so the id goes into the fingerprint. A processor of the event's own scope runs after every
// integration, and takes the id out again, so that like events still form one issue.

type Event = { readonly fingerprint?: readonly unknown[] };
type Scope = { addEventProcessor(processor: (event: Event) => Event): Scope };

/** The arguments of `captureEvent` for an event that must not be taken for a duplicate. */
export function withOwnIdentity(event: Event, errorId: unknown): [event: Event, hint?: object] {
  if (typeof errorId !== "string") return [event];
  // Older versions of Dedupe keep the event itself, so it is copied and not changed.
  function restore({ fingerprint = [], ...rest }: Event): Event {
    const parts = fingerprint.filter((part) => part !== errorId);
    return parts.length > 0 ? { ...rest, fingerprint: parts } : rest;
  }
  return [
    { ...event, fingerprint: [...(event.fingerprint ?? []), errorId] },
    { captureContext: (scope: Scope) => scope.addEventProcessor(restore) },
  ];
}
