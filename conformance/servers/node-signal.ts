/** What an app on a Node server does for a signal: it aborts a controller of its own when the connection closes. */
export const signalOf = (res) => ({
  get signal() {
    const controller = new AbortController();
    res.once("close", () => controller.abort());
    return controller.signal;
  },
});
