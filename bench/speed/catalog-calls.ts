import messageformat from "@messageformat/core";
import { IntlMessageFormat } from "intl-messageformat";
import { readCatalog } from "./real-catalogs.js";
import { sampleParams } from "./sample-params.js";

export interface Call {
  locale: string;
  key: string;
  source: string;
  params: Record<string, string | number>;
}

/** As react-intl gives them to intl-messageformat: each of Intl's objects is made once. */
function memoized<Made>(
  create: (locale: string, options: object) => Made,
): (locale: unknown, options?: object) => Made {
  const made = new Map<string, Made>();
  return (locale, options = {}) => {
    const key = `${String(locale)} ${JSON.stringify(options)}`;
    if (!made.has(key)) made.set(key, create(locale as string, options));
    return made.get(key) as Made;
  };
}

const PEER_OPTIONS = {
  ignoreTag: true,
  formatters: {
    getNumberFormat: memoized((locale, options) => new Intl.NumberFormat(locale, options)),
    getDateTimeFormat: memoized((locale, options) => new Intl.DateTimeFormat(locale, options)),
    getPluralRules: memoized((locale, options) => new Intl.PluralRules(locale, options)),
  },
};

export const peerMessage = ({ source, locale }: Call): IntlMessageFormat =>
  new IntlMessageFormat(source, locale, undefined, PEER_OPTIONS);

// Its types describe a default export, but the CommonJS module is the class itself.
const MessageFormat = messageformat as unknown as typeof messageformat.default;

/** The message as a JavaScript function, which `@messageformat/core` makes with `new Function`. */
export function compiledMessage(source: string, locale: string): (params: object) => string {
  return new MessageFormat(locale, { strictPluralKeys: false }).compile(source) as (
    params: object,
  ) => string;
}

/** Every translated message of a seerr catalog that the peer can read. */
export function callsIn(locale: string): Call[] {
  return Object.entries(readCatalog("seerr", locale))
    .map(([key, source]) => ({ locale, key, source, params: sampleParams(source) }))
    .filter((call) => {
      try {
        return call.source && peerMessage(call);
      } catch {
        return false;
      }
    });
}
