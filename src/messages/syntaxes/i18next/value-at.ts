import { lookUp } from "../../tree/values.js";

/** The value of a name such as `user.name`, as i18next finds it. It writes `null` as nothing. */
export function valueAt(values: object, path: string): unknown {
  let value = lookUp(values, path);
  if (value === undefined && path.includes(".")) {
    value = path.split(".").reduce<unknown>(memberOf, values);
  }
  return value === null ? "" : value;
}

function memberOf(holder: unknown, name: string): unknown {
  if (typeof holder !== "object" || !holder) return undefined;
  return Array.isArray(holder) && name === "length" ? holder.length : lookUp(holder, name);
}
