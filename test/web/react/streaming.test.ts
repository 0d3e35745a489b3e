// React lets its streaming renderer and its browser renderer use a context only in separate processes.
import { text } from "node:stream/consumers";
import { createElement as h } from "react";
import { prerenderToNodeStream } from "react-dom/static";
import { describe, expect, test } from "vitest";
import { I18nProvider, Trans } from "../../../src/web/react/index.js";
import { slowI18nOf } from "../support.js";

async function render(i18n, locale) {
  const page = h(I18nProvider, { i18n, locale }, h(Trans, { id: "account.title" }));
  return text((await prerenderToNodeStream(page, { onError() {} })).prelude);
}

describe.each(["parsed", "compiled"])("with %s catalogs", (kind) => {
  test("requests that overlap keep their own languages", async () => {
    const i18n = slowI18nOf(kind);
    const pages = ["de", "ar", "de"].map((locale) => render(i18n, locale));
    await i18n.finish("ar");
    await i18n.finish("de");
    expect(await Promise.all(pages)).toEqual(["Konto", "حساب", "Konto"]);
  });

  test("a load that fails fails only its own request", async () => {
    const i18n = slowI18nOf(kind);
    const pages = Promise.allSettled([render(i18n, "de"), render(i18n, "ar")]);
    await i18n.finish("ar");
    await i18n.fail("de");
    expect(await pages).toMatchObject([{ reason: { message: "no de" } }, { value: "حساب" }]);
  });
});
