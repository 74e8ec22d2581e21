/** Refuses at set-up what would otherwise fail on the first request. `member` is the adapter's, such as `handle`. */
export function requireFunction(value: unknown, member: string): void {
  if (typeof value !== "function")
    throw new TypeError(`errors.${member} takes a function that returns a Result`);
}
