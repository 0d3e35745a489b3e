import { toOptions } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import { all, runAsync, runSync, type Task } from "../../loading/task.js";
import { ancestorsAmong } from "../../locale/ancestry.js";
import { toTimeZone } from "../../locale/defaults.js";
import { bestOf } from "../../locale/negotiate.js";
import { sourcesAmong } from "../../locale/ranking.js";
import { tagOrDefault } from "../../locale/settings.js";
import { toTag } from "../../locale/tag.js";
import type { WantedLocales } from "../../locale/wanted.js";
import { toFormats } from "../formats/named-formats.js";
import { withSyntaxOptions } from "../syntaxes/syntax-options.js";
import { chosenNames, toNames } from "../translator/names.js";
import { reportsTo } from "../translator/reports.js";
import type { I18n, I18nLoadOptions, Translator } from "../translator/types.js";
import { CatalogStore } from "./catalog-store.js";
import { filesOf } from "./files.js";
import { toSyntaxRules } from "./custom-syntax.js";
import type { Setup } from "./setup.js";
import { createTranslator } from "./translator.js";
import type { I18nOptions } from "./types.js";

/** What `reload` forgets. */
interface Cache {
  store: CatalogStore;
  /** By locale and namespaces. */
  translators: Map<string, Translator>;
}

/**
 * Creates the object that loads an application's catalogs and gives a `t` for each locale. It loads
 * nothing until a locale is requested.
 *
 * @param options - The message syntax, and either `catalogs`, or `loader` and `locales`.
 * @throws `INVALID_ARGUMENT` if a required option is missing, or an option is invalid.
 * @throws `INVALID_LOCALE` if a tag in `catalogs`, `locales` or `sourceLocale` is malformed.
 *
 * @example
 * const i18n = createI18n({ syntax: icu, catalogs: { en, de: () => import("./de.json") } });
 * const t = await i18n.load(request.headers["accept-language"]);
 * t("inbox.unread", { count: 3 });
 */
export function createI18n(options: I18nOptions): I18n {
  const given = toOptions(options);
  for (const listener of [given.onMissing, given.onError]) {
    if (listener !== undefined && typeof listener !== "function") {
      throw invalidArgument("onMissing or onError", "a function", listener);
    }
  }
  const files = filesOf(given);
  const allNames = toNames(given.names);
  const listed = [...files.spellings.keys()];
  const sourceTag = toTag(given.sourceLocale ?? "en");
  const sources = sourcesAmong(sourceTag, listed);
  const available = sources.length ? listed : [...listed, sourceTag];
  const setup: Setup = {
    syntax: withSyntaxOptions(toSyntaxRules(given.syntax), given.syntaxOptions),
    formats: toFormats(given.formats),
    names: allNames,
    sourceTag,
    sources,
    reports: reportsTo(given),
    style: {
      timeZone: given.timeZone === undefined ? undefined : toTimeZone(given.timeZone),
      isolate: Boolean(given.isolate),
      localizeNumbers: Boolean(given.localizeNumbers),
      syntaxOptions: given.syntaxOptions,
    },
  };

  const emptyCache = (): Cache => ({
    store: new CatalogStore(files, allNames, Boolean(given.keepEmpty)),
    translators: new Map(),
  });
  let cache = emptyCache();

  function* load(
    wanted: WantedLocales,
    loadOptions: I18nLoadOptions | undefined,
  ): Task<Translator> {
    // A load that is under way keeps its cache through a reload.
    const { store, translators } = cache;
    const tag =
      bestOf(wanted ?? tagOrDefault(undefined).spec, available) ?? sources[0] ?? sourceTag;
    const names = chosenNames(allNames, loadOptions);
    const id = JSON.stringify([tag.spec, names]);
    if (!translators.has(id)) {
      const own = ancestorsAmong(tag, listed);
      const tags = [...new Set([...own, ...sources])];
      const chain = yield* all(tags.map((each) => store.load(each, names)));
      // Another call may have got here first, and every caller is to get the same `t`.
      if (!translators.has(id)) {
        for (const catalog of chain.flatMap((byName) => [...byName.values()])) {
          const fault = setup.syntax.faultOf?.(catalog);
          if (fault) setup.reports.broken(fault, catalog.path, { key: "", locale: tag.spec });
        }
        translators.set(id, createTranslator(setup, { tag, names, chain, ownCount: own.length }));
      }
    }
    return translators.get(id) as Translator;
  }

  return {
    load: (wanted, loadOptions) => runAsync(load(wanted, loadOptions)),
    loadSync: (wanted, loadOptions) => runSync(load(wanted, loadOptions), "await load() instead"),
    reload() {
      cache = emptyCache();
    },
  };
}
