import { createI18n } from "../../src/messages/i18n/index.js";
import { icu } from "../../src/messages/icu/index.js";
import { compile, evaluate } from "../tools/compile/support.js";

const CATALOGS = {
  en: {
    hello: "Hello, {name}",
    unread: "{count, plural, one {<a># message</a>} other {<a><b>#</b> messages</a>}}",
    numbered: "<0>{0}</0> and <1/>",
    counted: "{0, plural, one {<0># book</0>} other {<0># books</0>}}, <1>{1, number}</1>",
    unknown: "<script>x</script><constructor>y</constructor>",
    broken: "a<br>b</br>c<br/>",
    account: { title: "Account" },
  },
  de: { hello: "Hallo, {name}", account: { title: "Konto" } },
  ar: { hello: "مرحبا {name}", account: { title: "حساب" } },
};

const entries = Object.entries(CATALOGS);
const { files } = compile(
  Object.fromEntries(entries.map(([tag, catalog]) => [`${tag}.json`, catalog])),
  { syntax: "icu" },
);
const catalogs = Object.fromEntries(entries.map(([tag, catalog]) => [tag, async () => catalog]));

/** A new `i18n` of parsed or compiled catalogs, which has loaded nothing. */
export const i18nOf = (kind) =>
  kind === "parsed"
    ? createI18n({ syntax: icu, catalogs })
    : evaluate(files, "index.js").createI18n();

/** The same, where a locale arrives only when the test calls `finish` or `fail`. */
export function slowI18nOf(kind) {
  const inner = i18nOf(kind);
  const loaded = new Map();
  const waiting = [];
  const settle = async (locale, how) => {
    const due = waiting.filter((load) => load.locale === locale);
    for (const load of due) waiting.splice(waiting.indexOf(load), 1);
    for (const load of due) await how(load);
    await new Promise((resolve) => setTimeout(resolve));
  };
  return {
    load: (locale) =>
      new Promise((resolve, reject) => {
        if (loaded.has(locale)) resolve(loaded.get(locale));
        else waiting.push({ locale, resolve, reject });
      }),
    loadSync(locale) {
      if (!loaded.has(locale)) throw new Error("not loaded");
      return loaded.get(locale);
    },
    async finish(locale) {
      loaded.set(locale, await inner.load(locale));
      await settle(locale, ({ resolve }) => resolve(loaded.get(locale)));
    },
    fail: (locale) => settle(locale, ({ reject }) => reject(new Error(`no ${locale}`))),
  };
}

export const MARKUP = "<a>x</a><img src=x>{name}";
export const ESCAPED = "&lt;a&gt;x&lt;/a&gt;&lt;img src=x&gt;{name}";
