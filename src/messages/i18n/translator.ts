import { IStringError } from "../../base/error.js";
import { classify } from "../../locale/plural/plural-category.js";
import { directionOf } from "../../locale/script.js";
import { beginResult } from "../render/references.js";
import { render } from "../render/render.js";
import type { CallSetting } from "../syntaxes/syntax.js";
import { isByKey, type LooseCall, translatorOf } from "../translator/calls.js";
import { keyInScope, separatorOf } from "../translator/split-key.js";
import type { Translator } from "../translator/types.js";
import { NO_VALUES } from "../tree/values.js";
import type { LoadedLocale, Setup } from "./setup.js";
import { Translation } from "./translation.js";

/** Makes `t`, which has a fast path for cached keys and leaves other calls to `Translation`. */
export function createTranslator(setup: Setup, loaded: LoadedLocale): Translator {
  const { syntax, names, sourceTag } = setup;
  const { readOptions } = syntax;
  const translation = new Translation(setup, loaded);
  const { byKey } = translation.cache;
  const canSelect = Boolean(syntax.select);
  const inScope = (scope: string, key: string): string =>
    keyInScope(scope, key, names, separatorOf(syntax.namespaceSeparator));
  const setting: CallSetting = {
    inNamespace: (name, key) => (name && names.includes(name) ? inScope(name, key) : key),
    categoryOf: (quantity, type) => classify(quantity, sourceTag, type),
  };

  const quick =
    (slow: LooseCall): LooseCall =>
    (key, params, third) => {
      const isUsual =
        typeof key === "string" && third === undefined && (!canSelect || isByKey(params));
      const known = isUsual ? byKey[key] : undefined;
      if (typeof known === "string") return known;
      try {
        if (known && (params === undefined || typeof params === "object")) {
          beginResult();
          return render(known.message, params ?? NO_VALUES, known.context);
        }
      } catch (error) {
        // The full search will hit the error again, report it, and try the next catalog.
        if (!(error instanceof IStringError)) throw error;
      }
      return slow(key, params, third);
    };

  return translatorOf(
    {
      locale: loaded.tag.spec,
      direction: directionOf(loaded.tag),
      format: (call, isRich) => translation.format(readOptions?.(call, setting) ?? call, isRich),
      has: (key) => translation.finder.has(key),
      inScope,
    },
    quick,
  );
}
