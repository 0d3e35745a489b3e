import { lookUp } from "../../tree/values.js";

/** Reads a value. vue-i18n takes `null` for none. */
export function vueValue(name: string): (values: object) => unknown {
  return (values) => lookUp(values, name) ?? undefined;
}
