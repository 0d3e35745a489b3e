// The same list of rich messages in each framework library. Each build's main.js exports
// `load(locale)`, which gives a function from counts to a React element or a Vue application.
import {
  type Build,
  type Catalogs,
  i18next,
  ours,
  useIntl,
  vueI18n,
  writeFiles,
} from "./libraries.js";

export interface FrameworkApp {
  framework: "React" | "Vue";
  peer: string;
  catalogs: Catalogs;
  ours: Build;
  theirs: Build;
}

function withMain(build: Build, main: string): Build {
  return async (folder, catalogs) => {
    await build(folder, catalogs);
    writeFiles(folder, { "main.js": main });
  };
}

const MODULES = `const modules = { en: () => import("./en.js"), ru: () => import("./ru.js") };`;

const ourReact = `import { createElement as h } from "react";
  import { I18nProvider, Trans, useLocale, useT } from "istring/react";
  import { createI18n } from "./i18n/index.js";
  export const hooks = [useLocale, useT];
  export async function load(locale) {
    const i18n = createI18n();
    await i18n.load(locale);
    return (counts) => h(I18nProvider, { i18n, locale }, counts.map((count, key) =>
      h(Trans, { key, id: "unread", values: { count }, components: { a: h("a", { href: "#" }) } })));
  }`;

/** It has no such component, so this one calls `t.rich`. */
const theirUseIntl = `import { createElement as h } from "react";
  import { IntlProvider, useLocale, useTranslations } from "use-intl";
  export const hooks = [useLocale, useTranslations];
  ${MODULES}
  const Unread = ({ count }) =>
    useTranslations().rich("unread", { count, a: (text) => h("a", { href: "#" }, text) });
  export async function load(locale) {
    const { default: messages } = await modules[locale]();
    return (counts) => h(IntlProvider, { locale, messages, timeZone: "UTC" },
      counts.map((count, key) => h(Unread, { key, count })));
  }`;

const theirReactI18next = `import { createElement as h } from "react";
  import { createInstance } from "i18next";
  import { I18nextProvider, Trans, useTranslation } from "react-i18next";
  export const hooks = [useTranslation];
  ${MODULES}
  export async function load(locale) {
    const i18n = createInstance();
    await i18n.init({ lng: locale, resources: { [locale]: { translation: (await modules[locale]()).default } } });
    return (counts) => h(I18nextProvider, { i18n }, counts.map((count, key) =>
      h(Trans, { key, i18nKey: "unread", count, components: { a: h("a", { href: "#" }) } })));
  }`;

const ourVue = `import { createSSRApp, h } from "vue";
  import { createI18nPlugin, Trans, useLocale, useT } from "istring/vue";
  import { createI18n } from "./i18n/index.js";
  export const hooks = [useLocale, useT];
  export async function load(locale) {
    const plugin = await createI18nPlugin(createI18n(), locale);
    const unread = (count) => h("p", h(Trans, { id: "unread", values: { count } }, { link: () => h("a", "#") }));
    return (counts) => createSSRApp(() => h("div", counts.map(unread))).use(plugin);
  }`;

const theirVueI18n = `import { createSSRApp, h } from "vue";
  import { createI18n, I18nT, useI18n } from "vue-i18n";
  export const hooks = [useI18n];
  ${MODULES}
  export async function load(locale) {
    const plugin = createI18n({ legacy: false, locale, messages: { [locale]: (await modules[locale]()).default } });
    const unread = (plural) => h("p", h(I18nT, { keypath: "unread", plural, scope: "global" }, { link: () => h("a", "#") }));
    return (counts) => createSSRApp(() => h("div", counts.map(unread))).use(plugin);
  }`;

export const FRAMEWORK_APPS: FrameworkApp[] = [
  {
    framework: "React",
    peer: "`use-intl`",
    catalogs: {
      en: { unread: "You have <a>{count, plural, one {# message} other {# messages}}</a>" },
      ru: { unread: "У вас <a>{count, plural, one {# письмо} few {# письма} other {# писем}}</a>" },
    },
    ours: withMain(ours("icu"), ourReact),
    theirs: withMain(useIntl, theirUseIntl),
  },
  {
    framework: "React",
    peer: "`react-i18next` with `i18next`",
    catalogs: {
      en: {
        unread_one: "You have <a>{{count}} message</a>",
        unread_other: "You have <a>{{count}} messages</a>",
      },
      ru: {
        unread_one: "У вас <a>{{count}} письмо</a>",
        unread_few: "У вас <a>{{count}} письма</a>",
        unread_many: "У вас <a>{{count}} писем</a>",
        unread_other: "У вас <a>{{count}} письма</a>",
      },
    },
    ours: withMain(ours("i18next"), ourReact),
    theirs: withMain(i18next, theirReactI18next),
  },
  {
    framework: "Vue",
    peer: "`vue-i18n`",
    catalogs: {
      en: { unread: "{count} message in {link} | {count} messages in {link}" },
      ru: { unread: "{count} письмо в {link} | {count} писем в {link}" },
    },
    ours: withMain(ours("vue-i18n"), ourVue),
    theirs: withMain(vueI18n, theirVueI18n),
  },
];
