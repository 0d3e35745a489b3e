// How a key's message is found, in the syntaxes where that takes more than the key.
import { IStringError } from "../../base/error.js";
import type { PlainRule } from "../../locale/plural/plain-rule.js";
import { keyInContext, magnitudeOf } from "../syntaxes/gettext/call.js";
import { candidateKeys, type KeyRules } from "../syntaxes/i18next/candidate-keys.js";
import { i18nextCallOptions } from "../syntaxes/i18next/run/call-options.js";
import type { FormatContext } from "../tree/tree.js";
import { categoriesOf } from "./numbers.js";
import { malformed } from "./parts.js";
import type {
  CompiledCatalog,
  CompiledMessage,
  CompiledNamespaces,
  CompiledProject,
} from "./project.js";

type Find = NonNullable<CompiledProject["find"]>;

interface I18nextCatalog extends CompiledCatalog {
  keyRules: KeyRules;
  categoryOf: FormatContext["categoryOf"];
}

interface GettextCatalog extends CompiledCatalog {
  /** The plural entries. An untranslated form is `undefined`. */
  plurals: Partial<Record<string, (CompiledMessage | undefined)[]>>;
  formOf(count: number | bigint): number;
}

/**
 * Marks an invalid count or context. These also choose the source text, so the key cannot be the
 * fallback.
 */
const SPOILS_KEY = { spoilsKey: true };

export const findI18next: Find = (catalog, key, values) =>
  reportingFailure(() => {
    const { messages, categoryOf, keyRules } = catalog as I18nextCatalog;
    // A plural may have only suffixed keys, so a lookup without values needs some count.
    for (const candidate of candidateKeys(key, values ?? { count: 2 }, categoryOf, keyRules)) {
      if (messages[candidate] !== undefined) return messages[candidate];
    }
    return undefined;
  });

export const findGettext: Find = (catalog, id, values) =>
  reportingFailure(() => {
    const { messages, plurals, formOf } = catalog as GettextCatalog;
    const key = keyInContext(id, values ?? {});
    const forms = plurals[key];
    if (!forms) return messages[key];
    if (!values) return forms[0] ?? forms[formOf(2)];
    return forms[values.count === undefined ? 0 : formOf(magnitudeOf(values.count))];
  }, SPOILS_KEY);

/** For a syntax in which a key has several spellings. `respell` gives the one that the catalog has. */
export function findRespelt(respell: (key: string) => string): Find {
  return ({ messages }, key) => messages[key] ?? messages[respell(key)];
}

/** `cardinal` and `ordinal` are the source locale's plural rules. */
export function readI18nextOptions(
  pluralSeparator: string,
  cardinal: PlainRule,
  ordinal: PlainRule,
  namespaces?: CompiledNamespaces,
): CompiledProject["readOptions"] {
  const read = i18nextCallOptions(pluralSeparator);
  const setting = {
    inNamespace: (name: string, key: string) => namespaces?.inNamespace(name, key) ?? key,
    categoryOf: categoriesOf(cardinal, ordinal),
  };
  return (call) => read(call, setting);
}

/** A count or a context of the wrong type fails this catalog's message, and not the call. */
function reportingFailure(
  find: () => CompiledMessage | undefined,
  marks?: object,
): CompiledMessage | undefined {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof IStringError)) throw error;
    return Object.assign(malformed(error.code, error.message), marks);
  }
}
