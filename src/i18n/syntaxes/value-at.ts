import { lookUp } from "../../message/values.js";

/** The value of a name such as `user.name`, as i18next finds it. It writes `null` as nothing. */
export function valueAt(values: object, path: string): unknown {
  let value = lookUp(values, path);
  if (value === undefined && path.includes(".")) {
    value = path
      .split(".")
      .reduce<unknown>(
        (holder, name) =>
          typeof holder === "object" && holder ? memberOf(holder, name) : undefined,
        values,
      );
  }
  return value === null ? "" : value;
}

function memberOf(holder: object, name: string): unknown {
  return Array.isArray(holder) && name === "length" ? holder.length : lookUp(holder, name);
}
