type Loose = Record<string, unknown>;

/** The serializer reads these from the error itself. */
const READ_ALREADY = ["stack", "message", "cause"];

function ownFields(error: Loose): Loose {
  // An object with no prototype is slower, and only a field named `__proto__` needs one.
  const fields: Loose = Object.hasOwn(error, "__proto__") ? Object.create(null) : {};
  for (const key of Object.getOwnPropertyNames(error)) {
    if (READ_ALREADY.includes(key)) continue;
    // A library's own workings, such as `_zod`, which repeats the issues.
    if (key[0] === "_" && !Object.prototype.propertyIsEnumerable.call(error, key)) continue;
    try {
      fields[key] = error[key];
    } catch {
      fields[key] = "[Unreadable]";
    }
  }
  return fields;
}

/** What an error's `toJSON` gives, and the inner errors, which GraphQL's leaves out. */
function chosenFields(error: Loose): Loose {
  const { name, stack, originalError, errors } = error;
  try {
    const chosen: unknown = (error.toJSON as () => unknown)();
    return { originalError, errors, ...(typeof chosen === "object" && chosen), name, stack };
  } catch {
    return { originalError, errors, name, stack };
  }
}

function readFields(native: Error, obeysToJson: boolean): object {
  const error = native as unknown as Loose;
  try {
    const { name, code, errors, toJSON, isAxiosError } = error;
    // axios's `toJSON` drops the response.
    const fields =
      obeysToJson && typeof toJSON === "function" && !isAxiosError
        ? chosenFields(error)
        : Object.assign(ownFields(error), {
            name,
            errors,
            isAxiosError,
            code: Object.hasOwn(error, "code") || typeof code === "string" ? code : undefined,
          });
    const className = native.constructor?.name;
    if (className && className !== name && className !== "Error") fields.class ??= className;
    // The table of libraries knows an error's fields by their `stack`.
    fields.stack ??= "";
    return fields;
  } catch {
    return native;
  }
}

/** The fields to log of a native error: what its `toJSON` says or else its own, with its class and its code. */
export function fieldsOf(native: Error): object {
  return readFields(native, true);
}

/** `fieldsOf`, with the fields that a `toJSON` leaves out, as the console shows them. */
export function allFieldsOf(native: Error): object {
  return readFields(native, false);
}
