import { lookUp } from "../../tree/values.js";

/** Reads a value. vue-i18n treats `null` as missing. */
export function vueValue(name: string): (values: object) => unknown {
  return (values) => lookUp(values, name) ?? undefined;
}
