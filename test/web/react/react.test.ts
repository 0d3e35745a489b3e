import "../window.js";
import { act, Component, createElement as h, lazy, StrictMode, Suspense } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { I18nProvider, Trans, useLocale, useT } from "../../../src/web/react/index.js";
import { ESCAPED, i18nOf, MARKUP, slowI18nOf } from "../support.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => {
  expect(console.error.mock.calls).toEqual([]);
  vi.restoreAllMocks();
});

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error?.message ?? this.props.children;
  }
}

let setLocale;
function Title() {
  const [locale, set] = useLocale();
  setLocale = set;
  return `${locale} ${useT("account")("title")}`;
}

const app = (i18n, locale, key) =>
  h(
    StrictMode,
    null,
    h(
      Boundary,
      { key },
      h(Suspense, { fallback: "loading" }, h(I18nProvider, { i18n, locale }, h(Title))),
    ),
  );

async function mount(element) {
  const container = document.createElement("div");
  const root = createRoot(container, { onCaughtError() {} });
  const render = (next) => act(async () => root.render(next));
  await render(element);
  return { render, shown: () => container.textContent };
}

const change = (locale) => act(async () => void setLocale(locale));

describe.each(["parsed", "compiled"])("with %s catalogs", (kind) => {
  async function inEnglish() {
    const i18n = slowI18nOf(kind);
    await i18n.finish("en");
    return { i18n, ...(await mount(app(i18n, "en"))) };
  }

  async function markupOf(element) {
    const i18n = i18nOf(kind);
    await i18n.load("en");
    const container = document.createElement("div");
    await act(async () =>
      createRoot(container).render(h(I18nProvider, { i18n, locale: "en" }, element)),
    );
    return container.innerHTML;
  }

  test("the provider suspends until its locale is loaded", async () => {
    const i18n = slowI18nOf(kind);
    const { shown } = await mount(app(i18n, "de"));
    expect(shown()).toBe("loading");
    await act(() => i18n.finish("de"));
    expect(shown()).toBe("de Konto");
  });

  test.each([
    ["de", "ar", "en Account"],
    ["ar", "de", "ar حساب"],
  ])("the later change wins when %s arrives before %s", async (first, second, between) => {
    const { i18n, shown } = await inEnglish();
    await change("de");
    await change("ar");
    expect(shown()).toBe("en Account");
    await act(() => i18n.finish(first));
    expect(shown()).toBe(between);
    await act(() => i18n.finish(second));
    expect(shown()).toBe("ar حساب");
  });

  test("a new prop overrides setLocale, finished or not", async () => {
    const { i18n, shown, render } = await inEnglish();
    await change("de");
    await i18n.finish("ar");
    await render(app(i18n, "ar"));
    await act(() => i18n.finish("de"));
    expect(shown()).toBe("ar حساب");
    await change("de");
    await render(app(i18n, "en"));
    expect(shown()).toBe("en Account");
  });

  test("an equal list of locales is no new prop", async () => {
    const i18n = i18nOf(kind);
    const { shown, render } = await mount(app(i18n, ["fr", "de"]));
    await act(() => setLocale("en"));
    await render(app(i18n, ["fr", "de"]));
    expect(shown()).toBe("en Account");
  });

  test("a first load that fails reaches the error boundary, and is tried again later", async () => {
    const i18n = slowI18nOf(kind);
    const { shown, render } = await mount(app(i18n, "de"));
    await act(() => i18n.fail("de"));
    expect(shown()).toBe("no de");
    await new Promise((resolve) => setTimeout(resolve, 1000));
    await render(app(i18n, "de", "reset"));
    expect(shown()).toBe("loading");
    await act(() => i18n.finish("de"));
    expect(shown()).toBe("de Konto");
  });

  test("a later load that fails rejects, keeps the language, and can be tried again", async () => {
    const { i18n, shown } = await inEnglish();
    await act(() =>
      Promise.all([expect(setLocale("de")).rejects.toThrow("no de"), i18n.fail("de")]),
    );
    expect(shown()).toBe("en Account");
    await act(() => Promise.all([setLocale("de"), i18n.finish("de")]));
    expect(shown()).toBe("de Konto");
  });

  test("hydration keeps the server's page while the locale loads", async () => {
    const [server, client] = [i18nOf(kind), slowI18nOf(kind)];
    await server.load("de");
    const container = document.createElement("div");
    container.innerHTML = renderToString(app(server, "de"));
    const nodes = [...container.childNodes];
    await act(async () => hydrateRoot(container, app(client, "de")));
    expect(container.textContent).toBe("de Konto");
    await act(() => client.finish("de"));
    expect(nodes.every((node) => node.parentNode === container)).toBe(true);
    await act(() => Promise.all([setLocale("en"), client.finish("en")]));
    expect(container.textContent).toBe("en Account");
  });

  const [a, b] = [h("a", { href: "/" }), (children) => h("b", null, children)];
  test.each([
    [
      { id: "unread", values: { count: 2 }, components: { a, b } },
      '<a href="/"><b>2</b> messages</a>',
    ],
    [
      { id: "unread", values: { count: 2 }, components: { a: b, b: a } },
      '<b><a href="/">2</a> messages</b>',
    ],
    [
      { id: "numbered", values: ["x"], components: [a, h("i", null, "own")] },
      '<a href="/">x</a> and <i>own</i>',
    ],
    [{ id: "hello", values: { name: h("i", null, "Ada") } }, "Hello, <i>Ada</i>"],
    [{ id: "hello", components: { name: h("i", null, "Ada") } }, "Hello, <i>Ada</i>"],
    [{ id: "hello", values: { name: MARKUP }, components: { a } }, `Hello, ${ESCAPED}`],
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
    expect(await markupOf(h(Trans, props))).toBe(expected);
  });

  // React sends a server component's element in this form when the props before it are large.
  test("a lazy element, as from a server component, serves as a component or a value", async () => {
    const deferred = (element) => lazy(async () => ({ default: element }));
    const components = { a: deferred(a), b: deferred(h("b")), br: deferred(h("br")) };
    const messages = h(
      Suspense,
      null,
      h(Trans, { id: "unread", values: { count: 2 }, components }),
      h(Trans, { id: "broken", components }),
      h(Trans, { id: "hello", values: { name: deferred(h("i", null, "Ada")) } }),
    );
    expect(await markupOf(messages)).toBe(
      '<a href="/"><b>2</b> messages</a>a<br>bc<br>Hello, <i>Ada</i>',
    );
  });

  test("rich goes straight into an element, with no warning about keys", async () => {
    function Rich() {
      const tag = (name) => (parts) => h(name, null, parts);
      return h("p", null, useT().rich("unread", { count: 2, a: tag("u"), b: tag("b") }));
    }
    expect(await markupOf(h(Rich))).toBe("<p><u><b>2</b> messages</u></p>");
  });

  test("Trans with its own t needs no provider", async () => {
    const t = (await i18nOf(kind).load("de")).scope("account");
    expect(renderToStaticMarkup(h(Trans, { t, id: "title" }))).toBe("Konto");
  });
});

test("a hook without a provider says what is missing", () => {
  expect(() => renderToString(h(Title))).toThrow("no <I18nProvider>");
});
