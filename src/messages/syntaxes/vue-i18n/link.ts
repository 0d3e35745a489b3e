import { followSafely } from "../../render/references.js";
import type { Reference } from "../../tree/tree.js";
import { stringOf } from "../../tree/values.js";
import type { Modify } from "./modifier.js";

/** Follows `@:key`. `target` is the key, or reads it from the values. `start` is for errors. */
export function vueLink(
  target: string | ((values: object) => unknown),
  start: number,
  modify?: Modify,
): Reference["follow"] {
  const follow: Reference["follow"] = (values, context, isRich) => {
    const key = typeof target === "string" ? target : stringOf(target(values) ?? "", "key");
    return followSafely(follow, key, start, () => {
      const found = context.refer?.(key, values, isRich) ?? [];
      // vue-i18n shows the key for a message that comes out empty, as for a missing one.
      const pieces = found.some((piece) => piece !== "") ? found : [key];
      return modify ? modify(pieces, context) : pieces;
    });
  };
  return follow;
}
