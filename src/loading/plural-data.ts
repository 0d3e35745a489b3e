import { IStringError } from "../base/error.js";
import type { PluralRule } from "../locale/plural/category.js";
import { pluralDirectories } from "../locale/plural/plural-category.js";
import { compileRuleSet, type PluralRuleSet } from "../locale/plural/rule-set.js";
import { settings } from "../locale/settings.js";
import type { Tag } from "../locale/tag.js";
import { andThen, type LoadOptions, type MaybePromise } from "./delivery.js";
import { type FileKind, load, type LoadRequest, toRecord } from "./load.js";

const PLURALS: FileKind<{ source: PluralRuleSet; rule: PluralRule }> = {
  name: "plurals",
  read: (content) => ({ source: toRecord(content), rule: compileRuleSet(toRecord(content)) }),
};

type Loaded = MaybePromise<PluralRuleSet | undefined>;

/**
 * Makes the application's `plurals.json` files for a locale override the built-in rules, and
 * returns the most specific one.
 *
 * The built-in rules need no loading, so a call that leaves `sync` out does not fail just because
 * the loader is asynchronous: it waits if someone listens, and else goes on with the rules at hand.
 */
export function loadPluralOverrides(
  tag: Tag,
  { sync, loadParams, onLoad }: LoadOptions<never>,
): Loaded {
  try {
    return install(tag, { sync: sync !== false, loadParams });
  } catch (error) {
    const isAsyncOnly = error instanceof IStringError && error.code === "SYNC_UNSUPPORTED";
    if (sync !== undefined || !isAsyncOnly) throw error;
    return onLoad && install(tag, { sync: false, loadParams });
  }
}

/** The application's file for a locale, else the package's own, which restates the built-in rules. */
export function loadPluralFile(tag: Tag, options: LoadOptions<never>): Loaded {
  return andThen(loadPluralOverrides(tag, options), (overriding) => {
    const packaged = overriding ? undefined : settings().host?.loader();
    if (!packaged) return overriding;
    const files = load(packaged, pathsOf(tag), PLURALS, { sync: options.sync !== false });
    return andThen(files, (loaded) => loaded.find(Boolean)?.source);
  });
}

function install(tag: Tag, request: LoadRequest): Loaded {
  const { loader, loadedPlurals, resolvedPlurals } = settings();
  if (!loader) return undefined;
  return andThen(load(loader, pathsOf(tag), PLURALS, request), (files) => {
    pluralDirectories(tag).forEach((directory, index) => {
      const rule = files[index]?.rule;
      // The loader may have been replaced while its files were on their way.
      if (!rule || rule === loadedPlurals.get(directory) || settings().loader !== loader) return;
      loadedPlurals.set(directory, rule);
      resolvedPlurals.clear();
    });
    return files.find(Boolean)?.source;
  });
}

function pathsOf(tag: Tag): string[] {
  return pluralDirectories(tag).map((directory) => `${directory}/plurals.json`);
}
