import type { LoaderLike } from "../base/loader-contract.js";
import type { PluralRule } from "../locale/plural/category.js";
import { pluralDirectories } from "../locale/plural/plural-category.js";
import { compileRuleSet, type PluralRuleSet } from "../locale/plural/rule-set.js";
import { settings } from "../locale/settings.js";
import type { LocaleTag } from "../locale/tag.js";
import { deliver, type LoadOptions, type MaybePromise, runSoonest } from "./delivery.js";
import { type FileKind, toRecord } from "./file-kind.js";
import { type PinnedParams, pinParams } from "./load-params.js";
import { load } from "./load.js";
import { optional, type Task } from "./task.js";

interface PluralFile {
  source: PluralRuleSet;
  rule: PluralRule;
}

export const PLURALS: FileKind<PluralFile> = {
  name: "plurals",
  read: (content) => ({ source: toRecord(content), rule: compileRuleSet(toRecord(content)) }),
};

export type Overrides = Task<PluralRuleSet | undefined>;

/**
 * Makes the default loader's `plurals.json` files for a locale override the built-in rules, and
 * returns the most specific one.
 */
export function* loadPluralOverrides(tag: LocaleTag, params: PinnedParams): Overrides {
  const { loader, loadedPlurals, resolvedPlurals } = settings();
  if (!loader) return undefined;
  const files = yield* loadFiles(loader, tag, params);
  pluralDirectories(tag).forEach((directory, index) => {
    const rule = files[index]?.rule;
    // The loader may have been replaced while its files were on their way.
    if (!rule || rule === loadedPlurals.get(directory) || settings().loader !== loader) return;
    loadedPlurals.set(directory, rule);
    resolvedPlurals.clear();
  });
  return files.find(Boolean)?.source;
}

/** The application's file for a locale, else the package's own, which restates the built-in rules. */
export function* orPackagedFile(overrides: Overrides, tag: LocaleTag): Overrides {
  const overriding = yield* overrides;
  const packaged = overriding ? undefined : settings().host?.loader();
  if (!packaged) return overriding;
  return (yield* loadFiles(packaged, tag, pinParams())).find(Boolean)?.source;
}

/**
 * Loads the application's plural rules for a locale, as part of the task that `around` creates.
 *
 * The built-in rules need no loading. So a call without `sync` does not fail if the loader is
 * asynchronous: it waits if there is an `onLoad`, and otherwise goes on with the rules already
 * loaded.
 */
export function deliverPlurals<Result>(
  tag: LocaleTag,
  options: LoadOptions<Result>,
  around: (overrides: Overrides, tag: LocaleTag) => Task<Result>,
): MaybePromise<Result | undefined> {
  const overrides = loadPluralOverrides(tag, pinParams(options.loadParams));
  if (options.sync !== undefined) return deliver(around(overrides, tag), options);
  if (options.onLoad) return deliver(around(overrides, tag), options, runSoonest);
  return deliver(around(optional(overrides), tag), options);
}

function loadFiles(
  loader: LoaderLike,
  tag: LocaleTag,
  params: PinnedParams,
): Task<(PluralFile | undefined)[]> {
  const paths = pluralDirectories(tag).map((directory) => `${directory}/plurals.json`);
  return load({ loader, kind: PLURALS, params }, paths);
}
