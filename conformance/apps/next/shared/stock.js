// The app as it is written without Mishap. Its routes import this file, or mishap.js, as `#app`.
export const Ok = (data) => data;

export function toOutcome(state, id) {
  if (state === "missing") throw Object.assign(new Error(`No item ${id}`), { digest: "missing" });
  if (state === "down") throw Object.assign(new Error("SECRET outage"), { key: id });
  return state;
}

export const unwrap = async (outcome) => outcome;
export const plainUnwrap = Ok;
export const action = (work) => work;

export const handle = (handler) => async (request, context) => {
  try {
    const data = await handler(request, context);
    return data instanceof Response ? data : Response.json(data);
  } catch (error) {
    if (error.digest === "missing") return new Response(null, { status: 404 });
    throw error;
  }
};

export function onRequestError({ message, key }, { path }) {
  console.log(`REPORT ${JSON.stringify({ status: 500, path, cause: message, key })}`);
}
