import { tagOf } from "../../base/locale-like.js";
import type { I18n, Translator, WantedLocales } from "../../messages/translator/types.js";

/** React renders again before it shows an error boundary, and must then meet the same failure. */
const FAILURE_KEPT_MS = 1000;

/**
 * What to throw for each unfinished load: its promise, and later its error. A component keeps no state
 * until it has rendered. A finished load is dropped, so a server's requests leave nothing here.
 */
const unfinished = /* @__PURE__ */ new WeakMap<I18n, Map<string, unknown>>();

/** A key that is equal for equal lists of locales, even if they are different arrays. */
export function idOf(wanted: WantedLocales): string {
  return [wanted]
    .flat()
    .map((each) => tagOf(each as never) ?? `${each as string}`)
    .join();
}

/** Gives `t` at once if its catalogs are loaded, and otherwise suspends the component. */
export function loadOrSuspend(i18n: I18n, wanted: WantedLocales): Translator {
  const id = idOf(wanted);
  const loads = unfinished.get(i18n) ?? new Map<string, unknown>();
  unfinished.set(i18n, loads);
  try {
    return i18n.loadSync(wanted);
  } catch {
    // Usually the catalogs are not loaded yet. Any other error comes from `load` too.
    const forget = (): boolean => loads.delete(id);
    const keep = (error: unknown): void => {
      loads.set(id, error);
      setTimeout(forget, FAILURE_KEPT_MS);
    };
    if (!loads.has(id)) loads.set(id, i18n.load(wanted).then(forget, keep));
    throw loads.get(id);
  }
}
