import type { LocaleTag } from "../../locale/tag.js";

/** The replacements for `a` to `z`. A capital gets its replacement in upper case, if that exists. */
const ALPHABETS: Partial<Record<string, string>> = {
  Latn: "áƀçđéƒğĥíĵķłɱñöƥɋřšŧüṽŵẋýž",
  Cyrl: "абцдефгхийклмнопярстувшжыз",
  Hebr: "אבצדעפגהיחכלמנופקרסטובשךיז",
  Arab: "ابثدعفغهيجكلمنوپقرستؤڤوخىز",
  Hani: "阿波次德俄佛哥和伊机科勒马纳欧坡七日思特乌维瓦西亚子",
};

/** These are all disguised as Han. */
const HAN_SCRIPTS = ["Hans", "Hant", "Jpan", "Hira", "Kana", "Hrkt"];

export function alphabetOf(tag: LocaleTag): string {
  const script = tag.script ?? likelyScript(tag);
  return (ALPHABETS[HAN_SCRIPTS.includes(script) ? "Hani" : script] ?? ALPHABETS.Latn) as string;
}

function likelyScript({ language, region }: LocaleTag): string {
  // `XB` is the pseudo-region for right-to-left text.
  if (region === "XB") return "Arab";
  if (language === "zxx" || !globalThis.Intl?.Locale) return "Latn";
  return new Intl.Locale(language, { region }).maximize().script ?? "Latn";
}
