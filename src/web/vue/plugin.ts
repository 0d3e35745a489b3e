import { customRef, inject, type InjectionKey, type ObjectPlugin, type Ref, shallowRef } from "vue";
import { IStringError } from "../../base/error.js";
import type { InnerScope, ScopeIn } from "../../messages/translator/declared.js";
import type { I18n, Translator, WantedLocales } from "../../messages/translator/types.js";

/**
 * The tag of the language. Assigning a tag loads that language and then shows it. While it loads, the
 * ref holds the assigned tag, and `t.locale` is the language on screen.
 */
export interface LocaleRef extends Ref<string, WantedLocales> {
  /**
   * Changes the language as an assignment does, and resolves when it is loaded.
   *
   * @param wanted A language tag, a list of tags, or an `Accept-Language` header.
   * @throws The promise rejects with the error of `i18n.load`, and the language does not change.
   */
  load(wanted: WantedLocales): Promise<void>;
}

const PROVIDED: InjectionKey<[Translator, LocaleRef]> = /* @__PURE__ */ Symbol();

/**
 * Loads a locale, and makes the plug-in that gives an application `$t`, `useT` and `useLocale`.
 *
 * @param i18n The result of `createI18n`, for parsed or for compiled catalogs.
 * @param locale A language tag, a list of tags, or an `Accept-Language` header.
 * @throws The promise rejects with the error of `i18n.load`.
 * @example
 * app.use(await createI18nPlugin(i18n, navigator.languages));
 */
export async function createI18nPlugin(
  i18n: I18n,
  locale?: WantedLocales,
): Promise<ObjectPlugin<[]>> {
  const first = await i18n.load(locale);
  return {
    // The state is made here, so that two applications never share a language.
    install(app) {
      const shown = shallowRef(first);
      const t = following(() => shown.value);
      // A ref must read back what was written, or code that mirrors it would undo the change.
      const assigned = shallowRef<string>();
      let awaited: Promise<Translator>;

      async function load(wanted: WantedLocales): Promise<void> {
        const loading = i18n.load(wanted);
        awaited = loading;
        assigned.value = typeof wanted === "string" ? wanted : undefined;
        try {
          const loaded = await loading;
          if (awaited === loading) shown.value = loaded;
        } finally {
          if (awaited === loading) assigned.value = undefined;
        }
      }

      function report(error: unknown): void {
        (app.config.errorHandler ?? console.error)(error, null, "locale");
      }

      const tag = customRef(() => ({
        get: () => assigned.value ?? t.locale,
        set: (wanted) => void load(wanted).catch(report),
      }));
      app.provide(PROVIDED, [t, Object.assign(tag, { load })]);
      app.config.globalProperties.$t = t;
    },
  };
}

/** A `t` that asks for the current one at each use, so that Vue tracks whatever uses it. */
function following(current: () => Translator): Translator {
  const members = {
    rich: (...call: [string]) => current().rich(...call),
    has: (key: string) => current().has(key),
    scope: (scope: string) => following(() => current().scope(scope)),
    get locale() {
      return current().locale;
    },
    get direction() {
      return current().direction;
    },
  };
  const t = (...call: [string]): string => current()(...call);
  return Object.defineProperties(t, Object.getOwnPropertyDescriptors(members)) as Translator;
}

function useProvided(): [Translator, LocaleRef] {
  const provided = inject(PROVIDED, null);
  if (provided) return provided;
  throw new IStringError(
    "INVALID_ARGUMENT",
    "useT and useLocale need setup() in an app that uses createI18nPlugin",
  );
}

/**
 * Returns a reactive `t`: a template or an effect that uses it runs again when the language changes.
 *
 * @throws `IStringError` with the code `INVALID_ARGUMENT` outside `setup()`, or if the application
 * does not use the plug-in of {@link createI18nPlugin}.
 */
export function useT(): Translator;
/**
 * Returns a reactive `t` for a part of the catalog.
 *
 * @param scope A namespace or a key prefix, such as `"settings.account"`.
 * @throws `IStringError` with the code `INVALID_ARGUMENT` outside `setup()`, or if the application
 * does not use the plug-in of {@link createI18nPlugin}.
 */
export function useT<Scope extends ScopeIn<"">>(scope: Scope): Translator<InnerScope<"", Scope>>;
export function useT(scope?: ScopeIn<"">): Translator {
  const [t] = useProvided();
  return scope ? t.scope(scope) : t;
}

/**
 * Returns the tag of the current language, as a writable ref.
 *
 * @throws `IStringError` with the code `INVALID_ARGUMENT` outside `setup()`, or if the application
 * does not use the plug-in of {@link createI18nPlugin}.
 */
export function useLocale(): LocaleRef {
  return useProvided()[1];
}
