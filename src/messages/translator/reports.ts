import { IStringError, show } from "../../base/error.js";
import type { MessageReport, RuntimeOptions } from "./types.js";

/** An application may generate keys without limit. After this many, a key may be reported again. */
const MOST_REMEMBERED = 100_000;

/** Tells the application of each missing or broken message, once for each locale and key. */
export interface Reports {
  missing(event: MessageReport): void;
  /**
   * `path` is the catalog's path, unless the key itself was the message. For a fault in a whole
   * file, the key is empty.
   */
  broken(cause: IStringError, path: string | undefined, event: MessageReport): void;
}

export function reportsTo({ onMissing, onError }: RuntimeOptions): Reports {
  const seen = new Set<string>();
  const isNew = (id: string): boolean => {
    if (seen.size > MOST_REMEMBERED) seen.clear();
    return !seen.has(id) && Boolean(seen.add(id));
  };
  return {
    missing(event) {
      if (onMissing && isNew(`missing ${event.locale} ${event.key}`)) onMissing(event);
    },
    broken(cause, path, event) {
      const { key, locale } = event;
      if (!isNew(`broken ${locale} ${key || path}`)) return;
      const message = `${key && `${show(key)} in `}${path ?? locale}: ${cause.message}`;
      const error = new IStringError(cause.code, message, { ...cause, path, cause });
      if (onError) onError(error, event);
      else console.error(error);
    },
  };
}
