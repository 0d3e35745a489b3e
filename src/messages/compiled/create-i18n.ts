import { IStringError } from "../../base/error.js";
import { sharedIfMade } from "../../base/shared.js";
import type { Settings } from "../../locale/settings.js";
import { firstAcceptable, type WantedLocales } from "../../locale/wanted.js";
import { reportsTo } from "../translator/reports.js";
import type { I18n, I18nLoadOptions, RuntimeOptions, Translator } from "../translator/types.js";
import type { CatalogImport, CompiledModule, CompiledProject } from "./project.js";
import { localesFor } from "./routes.js";
import { compiledTranslator } from "./translator.js";

/** `createI18n` for a compiled project. */
export function createCompiledI18n(project: CompiledProject, options: RuntimeOptions = {}): I18n {
  const reports = reportsTo(options);
  const loaded = new Map<CatalogImport, CompiledModule>();
  const translators: Partial<Record<string, Translator>> = {};

  function choose(wanted: WantedLocales, loadOptions?: I18nLoadOptions): [string, CatalogImport[]] {
    const { routes, fallback, locales, namespaces } = project;
    const locale =
      firstAcceptable(wanted ?? defaultLocale(), (range) => localesFor(range, routes)) ?? fallback;
    return [locale, namespaces?.choose(locales[locale], loadOptions) ?? locales[locale]];
  }

  function translatorFor(locale: string, imports: CatalogImport[]): Translator {
    const modules = imports.map((load) => {
      if (loaded.has(load)) return loaded.get(load) as CompiledModule;
      const message = `cannot load ${locale} synchronously: await load() instead`;
      throw new IStringError("SYNC_UNSUPPORTED", message);
    });
    const id = locale + JSON.stringify(modules.map(({ name }) => name));
    return (translators[id] ??= compiledTranslator(project, locale, modules, reports, options));
  }

  return {
    async load(wanted, loadOptions) {
      const [locale, imports] = choose(wanted, loadOptions);
      await Promise.all(
        imports.map(async (load) => loaded.set(load, (await load()).default)),
      ).catch((cause: Error) => {
        throw new IStringError("LOAD_FAILED", `cannot load ${locale}: ${cause.message}`, { cause });
      });
      return translatorFor(locale, imports);
    },
    loadSync: (wanted, loadOptions) => translatorFor(...choose(wanted, loadOptions)),
    reload() {},
  };
}

/**
 * The default locale as `tagOrDefault` finds it, but without adding the settings code to the
 * bundle.
 */
function defaultLocale(): string | undefined {
  const settings = sharedIfMade<Settings>("settings");
  return (
    settings?.locale?.spec ??
    settings?.host?.locale() ??
    globalThis.navigator?.language ??
    globalThis.Intl?.DateTimeFormat().resolvedOptions().locale
  );
}
