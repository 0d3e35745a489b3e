import { BoundedCache } from "../base/bounded-cache.js";
import type { Tag } from "../locale/tag.js";

/** How a message is formatted, apart from its values. */
export interface Context {
  /** For numbers and dates. */
  tag: Tag;
  pluralTag: Tag;
  timeZone: string | undefined;
  isolate: boolean;
}

/** Turns a value into text. `name` is for errors. */
export type Formatter = (value: unknown, name: string) => string;

/** Few, because each holds tens of kilobytes outside the heap. */
const formatters = /* @__PURE__ */ new BoundedCache<Formatter>(256);

/** Makes a style's formatter once for each locale and zone, as `Intl` is slow to construct. */
export function perContext(
  style: string,
  create: (context: Context) => Formatter,
): (context: Context) => Formatter {
  let last: { tag: Tag; timeZone: string | undefined; formatter: Formatter } | undefined;
  return (context) => {
    const { tag, timeZone } = context;
    if (last?.tag !== tag || last.timeZone !== timeZone) {
      const key = `${tag.spec} ${timeZone} ${style}`;
      last = {
        tag,
        timeZone,
        formatter: formatters.get(key) ?? formatters.set(key, create(context)),
      };
    }
    return last.formatter;
  };
}
