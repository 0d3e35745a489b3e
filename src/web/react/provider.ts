import {
  createContext,
  createElement,
  type ReactNode,
  startTransition,
  use,
  useMemo,
  useState,
} from "react";
import { IStringError } from "../../base/error.js";
import type { I18n, Translator, WantedLocales } from "../../messages/translator/types.js";
import { idOf, loadOrSuspend } from "./suspend.js";

/**
 * Loads a language and then shows it. If two calls overlap, the later one wins.
 *
 * @param wanted A language tag, a list of tags, or an `Accept-Language` header.
 * @throws The promise rejects with the error of `i18n.load`, and the language does not change.
 */
export type SetLocale = (wanted: WantedLocales) => Promise<void>;

/** The props of {@link I18nProvider}. */
export interface I18nProviderProps {
  /** The result of `createI18n`, for parsed or for compiled catalogs. */
  i18n: I18n;
  /**
   * A language tag, a list of tags, or an `Accept-Language` header. A new value overrides an earlier
   * `setLocale`.
   */
  locale?: WantedLocales;
  /** The components that use the messages. */
  children?: ReactNode;
}

interface State {
  /** The `t` that the props ask for. */
  given: Translator;
  shown: Translator;
  /** The latest load of `setLocale`. No other may change the language. */
  awaited?: Promise<Translator>;
}

const Context = /* @__PURE__ */ createContext<[Translator, SetLocale] | undefined>(undefined);

/**
 * Gives its children the messages of a locale. It suspends until they are loaded.
 *
 * @param props The `i18n` to load from, and the `locale` to load.
 * @throws The error of `i18n.load`, which reaches the nearest error boundary.
 */
export function I18nProvider({ i18n, locale, children }: I18nProviderProps): ReactNode {
  const given = useMemo(() => loadOrSuspend(i18n, locale), [i18n, idOf(locale)]);
  const [state, setState] = useState<State>({ given, shown: given });
  if (state.given !== given) setState({ given, shown: given });

  const setLocale = useMemo(
    (): SetLocale => async (wanted) => {
      const awaited = i18n.load(wanted);
      setState((now) => ({ ...now, awaited }));
      const shown = await awaited;
      startTransition(() => setState((now) => (now.awaited === awaited ? { ...now, shown } : now)));
    },
    [i18n],
  );
  const value = useMemo(
    (): [Translator, SetLocale] => [state.shown, setLocale],
    [state.shown, setLocale],
  );
  return createElement(Context, { value }, children);
}

export function useProvided(): [Translator, SetLocale] {
  const provided = use(Context);
  if (provided) return provided;
  throw new IStringError("INVALID_ARGUMENT", "no <I18nProvider> is above this component");
}
