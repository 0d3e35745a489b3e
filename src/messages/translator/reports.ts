import { BoundedCache } from "../../base/bounded-cache.js";
import { factsOf, invalidArgument, IStringError, show } from "../../base/error.js";
import type { I18nOptions, MessageReport } from "../i18n/types.js";

/** Keys may be made at run time, without end. Past this many in a locale, one may be reported again. */
const MOST_KEYS = 32_768;

/** Tells the application of each missing or broken message, once for each locale and key. */
export class Reports {
  readonly #onMissing: I18nOptions["onMissing"];
  readonly #onError: I18nOptions["onError"];
  readonly #seen = new Map<string, BoundedCache<true>>();

  constructor({ onMissing, onError }: Partial<I18nOptions>) {
    for (const listener of [onMissing, onError]) {
      if (listener !== undefined && typeof listener !== "function") {
        throw invalidArgument("onMissing or onError", "a function", listener);
      }
    }
    this.#onMissing = onMissing;
    this.#onError = onError;
  }

  missing(event: MessageReport): void {
    if (this.#onMissing && this.#isNew("missing", event)) this.#onMissing(event);
  }

  /** `path` is the catalog's, unless the key itself was the message. */
  broken(cause: IStringError, path: string | undefined, event: MessageReport): void {
    if (!this.#isNew("broken", event)) return;
    this.#report(cause, `${show(event.key)} in ${path ?? event.locale}`, path, event);
  }

  /** For a fault that is in no one message. Its key is empty. */
  brokenFile(cause: IStringError, path: string, locale: string): void {
    if (this.#isNew("file", { key: path, locale }))
      this.#report(cause, path, path, { key: "", locale });
  }

  #report(
    cause: IStringError,
    subject: string,
    path: string | undefined,
    event: MessageReport,
  ): void {
    const message = `${subject}: ${cause.message}`;
    const error = new IStringError(cause.code, message, { ...factsOf(cause), path });
    if (this.#onError) this.#onError(error, event);
    else console.error(error);
  }

  #isNew(kind: "missing" | "broken" | "file", { key, locale }: MessageReport): boolean {
    const keys = this.#seen.get(kind + locale) ?? new BoundedCache<true>(MOST_KEYS);
    this.#seen.set(kind + locale, keys);
    if (keys.get(key)) return false;
    keys.set(key, true);
    return true;
  }
}
