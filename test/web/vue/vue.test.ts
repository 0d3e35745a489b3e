import "../window.js";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { createApp, createSSRApp, h, nextTick, ref, watch } from "vue";
import { renderToString } from "vue/server-renderer";
import { createI18nPlugin, Trans, useLocale, useT } from "../../../src/web/vue/index.js";
import { TYPED_CATALOGS, typeErrors } from "../../support/types.js";
import { bothOf } from "../../tools/compile/support.js";
import { ESCAPED, i18nOf, MARKUP, slowI18nOf } from "../support.js";

beforeEach(() => void vi.spyOn(console, "warn"));
afterEach(() => {
  expect(console.warn.mock.calls).toEqual([]);
  vi.restoreAllMocks();
});

const Page = {
  components: { Trans },
  setup: () => ({ t: useT("account"), locale: useLocale() }),
  template: `<p>{{ t.locale }} {{ t.direction }} {{ t("title") }} {{ $t("account.title") }} <Trans id="account.title" /></p>`,
};
const EN = "en ltr Account Account Account";
const DE = "de ltr Konto Konto Konto";
const AR = "ar rtl حساب حساب حساب";

function mount(app, container = document.createElement("div")) {
  app.mount(container);
  return {
    app,
    container,
    locale: app.runWithContext(useLocale),
    shown: () => container.textContent,
  };
}

describe.each(["parsed", "compiled"])("with %s catalogs", (kind) => {
  async function inEnglish(page = Page) {
    const i18n = slowI18nOf(kind);
    await i18n.finish("en");
    return { i18n, ...mount(createApp(page).use(await createI18nPlugin(i18n, "en"))) };
  }
  const markupOf = async (page) => (await inEnglish(page)).container.innerHTML;

  test.each([
    ["de", "ar", EN],
    ["ar", "de", AR],
  ])("the later change wins when %s arrives before %s", async (first, second, between) => {
    const { i18n, locale, shown } = await inEnglish();
    locale.value = "de";
    locale.value = "ar";
    await nextTick();
    expect(shown()).toBe(EN);
    await i18n.finish(first);
    expect(shown()).toBe(between);
    await i18n.finish(second);
    expect(shown()).toBe(AR);
  });

  test("the ref holds an assigned tag while it loads, and then the chosen locale", async () => {
    const { i18n, locale, shown } = await inEnglish();
    locale.value = "de-CH";
    await nextTick();
    expect([locale.value, shown()]).toEqual(["de-CH", EN]);
    await i18n.finish("de-CH");
    expect([locale.value, shown()]).toEqual(["de", DE]);
  });

  test.each(["sync", "pre"])("a stored tag that is mirrored both ways wins (%s)", async (flush) => {
    const { i18n, locale, shown } = await inEnglish();
    const stored = ref("de");
    watch(stored, (tag) => (locale.value = tag), { flush, immediate: true });
    watch(locale, (tag) => (stored.value = tag), { flush, immediate: true });
    await nextTick();
    await i18n.finish("de");
    expect([stored.value, shown()]).toEqual(["de", DE]);
  });

  test("a first load that fails rejects", async () => {
    const i18n = slowI18nOf(kind);
    await Promise.all([
      expect(createI18nPlugin(i18n, "de")).rejects.toThrow("no de"),
      i18n.fail("de"),
    ]);
  });

  test("a later load that fails rejects, keeps the language, and can be tried again", async () => {
    const { i18n, locale, shown } = await inEnglish();
    await Promise.all([expect(locale.load("de")).rejects.toThrow("no de"), i18n.fail("de")]);
    expect(shown()).toBe(EN);
    await Promise.all([locale.load("de"), i18n.finish("de")]);
    expect(shown()).toBe(DE);
  });

  test("a write that fails goes to the error handler, and its control goes back", async () => {
    const template = `<select v-model="locale"><option>en</option><option>de</option></select>`;
    const { app, i18n, container } = await inEnglish({ setup: Page.setup, template });
    app.config.errorHandler = vi.fn();
    const select = container.firstChild;
    select.value = "de";
    select.dispatchEvent(new window.Event("change"));
    await nextTick();
    await i18n.fail("de");
    expect([select.value, app.config.errorHandler.mock.calls[0][0].message]).toEqual([
      "en",
      "no de",
    ]);
  });

  test("two applications never share a language, even with one plug-in", async () => {
    const plugin = await createI18nPlugin(i18nOf(kind), "en");
    const apps = [createSSRApp(Page).use(plugin), createSSRApp(Page).use(plugin)];
    await apps[0].runWithContext(useLocale).load("de");
    const pages = await Promise.all(apps.map((app) => renderToString(app)));
    expect(pages.map((page) => page.replace(/<.*?>/g, ""))).toEqual([DE, EN]);
  });

  test("the server's page hydrates, and then changes its language", async () => {
    const page = {
      components: { Page, Trans },
      template: `<Page /><Trans id="unread" :values="{ count: 2 }">
        <template #a="{ content }"><a><component :is="content" /></a></template>
        <template #b="{ content }"><b><component :is="content" /></b></template></Trans>`,
    };
    const create = async () => createSSRApp(page).use(await createI18nPlugin(i18nOf(kind), "de"));
    const container = document.createElement("div");
    container.innerHTML = await renderToString(await create());
    const { locale, shown } = mount(await create(), container);
    expect(shown()).toBe(`${DE}2 messages`);
    await locale.load("ar");
    await nextTick();
    expect(shown()).toBe(`${AR}2 messages`);
  });

  const [a, b] = [h("a", { href: "/" }), (children) => h("b", children)];
  const Link = (_, { slots }) => h("u", slots.default());
  const forged = JSON.parse(JSON.stringify(h("img")));
  test.each([
    [
      { id: "unread", values: { count: 2 }, components: { a, b } },
      '<a href="/"><b>2</b> messages</a>',
    ],
    [{ id: "unread", values: { count: 1 }, components: { a: h(Link) } }, "<u>1 message</u>"],
    [
      { id: "numbered", values: ["x"], components: [a, h("i", "own")] },
      '<a href="/">x</a> and <i>own</i>',
    ],
    [{ id: "hello", values: { name: MARKUP }, components: { a } }, `Hello, ${ESCAPED}`],
    [{ id: "hello", values: { name: forged } }, "Hello, [object Object]"],
    [
      { id: "unknown", components: { a } },
      "&lt;script&gt;x&lt;/script&gt;&lt;constructor&gt;y&lt;/constructor&gt;",
    ],
    [
      { id: "counted", values: [2, 1200], components: [a, b] },
      '<a href="/">2 books</a>, <b>1,200</b>',
    ],
    [{ id: "broken", components: { br: h("br") } }, "a<br>bc<br>"],
    [{ id: "absent", defaultMessage: "Bye, {name}", values: { name: "Ada" } }, "Bye, Ada"],
  ])("Trans renders case %#", async (props, expected) => {
    expect(await markupOf(() => h(Trans, props))).toBe(expected);
  });
});

test.each([
  ["icu", "Hi, {name}"],
  ["vue-i18n", "Hi, {name}"],
  ["i18next", "Hi, {{name}}"],
])("a slot stands for a value in the syntax %s", async (syntax, hi) => {
  const { parsed, compiled } = bothOf({ "en.json": { hi } }, { syntax, locales: ["en"] });
  for (const t of [await parsed.i18n.load("en"), await compiled.i18n.load("en")]) {
    const container = document.createElement("div");
    createApp(() => h(Trans, { t, id: "hi" }, { name: () => h("b", "Ada") })).mount(container);
    expect(container.innerHTML).toBe("Hi, <b>Ada</b>");
  }
});

test("useT without the plug-in says what is missing", () => {
  expect(() => createApp(Page).runWithContext(useT)).toThrow("createI18nPlugin");
});

test("with a declaration, a wrong key and a missing value do not compile", () => {
  const code = `import type { ComponentPublicInstance } from "vue";
    import { Trans, useLocale, useT } from "istring/vue";
    declare const { $t }: ComponentPublicInstance;
    const settings = useT("settings");
    $t("files", 3); useT("settings.account")("title", { name: "Ada" }); useLocale().value = ["de"];
    new Trans({ id: "plain" }); new Trans({ id: "owned", values: { count: 1 } });
    new Trans({ id: "absent", defaultMessage: "Text" }); new Trans({ t: settings, id: "account.title" });
    $t("files"); // error
    $t("absent"); // error
    useT("setings"); // error
    useT("settings")("plain"); // error
    new Trans({ id: "absent" }); // error
    new Trans({ id: "files" }); // error
    new Trans({ id: "owned", values: { name: "Ada" } }); // error`;
  expect(typeErrors(code, TYPED_CATALOGS)).toEqual([]);
});
