import { BoundedCache } from "../../../../base/bounded-cache.js";
import { IStringError } from "../../../../base/error.js";
import { type CurrencySource, flutterNamedCurrency } from "./currency.js";
import { listedFor, simpleSymbolOf } from "./simple-symbols.js";

/** The currency that Dart assumes in a locale. An unlisted region uses its language's currency. */
const CURRENCIES = `
  af,en-ZA,zu=ZAR am=ETB ar-DZ=DZD ar=EGP as,en-IN,gu,hi,kn,ml,mr,or,pa,ta,te=INR az=AZN
  be=BYN bg,br,ca,de,el,en-IE,es,et,eu,fi,fr,fur,ga,gl,hr,it,lt,lv,mt,nl,pt-PT,sk,sl=EUR
  bm=XOF bn=BDT bs=BAM chr,en,es-US,haw=USD cs=CZK cy,en-GB=GBP da=DKK
  de-CH,fr-CH,gsw,it-CH=CHF en-AU=AUD en-CA,fr-CA=CAD en-MY,ms=MYR en-NZ=NZD en-SG=SGD
  es-419,es-MX=MXN fa=IRR fil=PHP he=ILS hu=HUF hy=AMD id=IDR is=ISK ja=JPY ka=GEL kk=KZT
  km=KHR ko=KRW ky=KGS ln=CDF lo=LAK mg=MGA mk=MKD mn=MNT my=MMK nb,no=NOK ne=NPR nyn=UGX
  pl=PLN ps=AFN pt=BRL ro=RON ru=RUB si=LKR sq=ALL sr=RSD sv=SEK sw=TZS th=THB tr=TRY uk=UAH
  ur=PKR uz=UZS vi=VND zh-HK=HKD zh-TW=TWD zh=CNY
`;

/**
 * The locale's currency, for a format that names none. If `symbol` or `decimals` is `null`, the
 * currency's own is used.
 */
export function flutterLocalCurrency(
  isSimple: boolean,
  symbol: string | null,
  decimals: number | null,
): CurrencySource {
  const sources = new BoundedCache<CurrencySource>(256);
  const sourceFor = (locale: string): CurrencySource => {
    const name = currencyNameIn(locale);
    return flutterNamedCurrency(name, symbol ?? (isSimple ? simpleSymbolOf(name) : name), decimals);
  };
  return (locale) => (sources.get(locale) ?? sources.set(locale, sourceFor(locale)))(locale);
}

function currencyNameIn(locale: string): string {
  const [, language, region] = /^(\w*)(?:-\w{4})?(-\w{2,3}\b)?/.exec(locale) as string[];
  const name = listedFor(language + (region ?? ""), CURRENCIES) ?? listedFor(language, CURRENCIES);
  if (name) return name;
  const message = `Dart has no currency for ${locale}: give a "name" in optionalParameters`;
  throw new IStringError("INVALID_DATA", message);
}
