import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GALLERY } from "./gallery.js";
import { STYLED_PAGES } from "./styled-gallery.js";
import { inEachEngine } from "./support.js";

inEachEngine((tab) => {
  test("every case of the gallery shows text, within its lines", async () => {
    const { count, faults } = await tab.run(async (html) => {
      document.body.innerHTML = html;
      defineEllipsisElement();
      const cases = Array.from(
        document.querySelectorAll("istring-ellipsis, [data-fit]"),
        (element) => {
          const options = element.dataset.fit ? JSON.parse(element.dataset.fit) : element;
          if (element.dataset.fit) ellipsizeElement(element, options);
          const isFree = options.expanded || element.matches(".vertical");
          return { element, lines: isFree ? Infinity : (options.lines ?? 1) };
        },
      );
      await painted();
      await painted();
      const faults = cases.filter(
        ({ element, lines }) => seen(element).length < 4 || linesOf(element) > lines,
      );
      return { count: cases.length, faults: faults.map(({ element }) => element.outerHTML) };
    }, GALLERY);
    await saveScreenshot("cases");
    expect([count > 35, faults]).toEqual([true, []]);
  });

  test.each(STYLED_PAGES)("a page made with $name is right in light and dark", async (page) => {
    const { html, themeAttribute } = page;
    await tab.run(showStyled, { html, css: await page.css() });
    for (const theme of ["light", "dark"]) {
      const { cut, faults } = await tab.run(inspectStyled, [themeAttribute, theme]);
      await saveScreenshot(`${page.name}-${theme}`);
      expect([cut > 15, faults]).toEqual([true, []]);
    }
  });

  /** For a person to look at. */
  async function saveScreenshot(name) {
    mkdirSync("build/gallery", { recursive: true });
    writeFileSync(`build/gallery/${name}-${tab.name}.png`, await tab.screenshot());
  }
});

/** Shows a page, and keeps an unfitted one behind it to compare with. It runs in the page. */
async function showStyled({ html, css }) {
  document.querySelector("style").remove();
  rules(css);
  rules("html { font-size: 14px; overflow: hidden }");
  document.body.removeAttribute("style");
  const selector = "istring-ellipsis, [data-fit], [data-clamp]";
  const [page, plainPage] = [add(""), add("", "position:absolute;top:100vh;width:9000px")];
  page.innerHTML = html;
  plainPage.innerHTML = html
    .replaceAll("<istring-ellipsis", "<div data-fit")
    .replaceAll("</istring-ellipsis", "</div");
  const plains = plainPage.querySelectorAll(selector);
  defineEllipsisElement();
  window.cases = Array.from(page.querySelectorAll(selector), (element, index) => {
    const { fit, clamp } = element.dataset;
    const options = fit || clamp ? JSON.parse(fit ?? clamp) : element;
    const make = fit ? ellipsizeElement : clamp && clampElement;
    const handle = make ? make(element, options) : element;
    return { element, handle, lines: options.lines ?? 1, plain: plains[index] };
  });
  await settled();
}

/** Compares each element with its unfitted counterpart, in a theme. It runs in the page. */
async function inspectStyled([attribute, theme]) {
  document.documentElement.setAttribute(attribute, theme);
  await settled();
  const faults = cases.flatMap(({ element, handle, lines, plain }) => {
    const text = seen(element);
    const colours = coloursOf(plain);
    const fault =
      (text.length < Math.min(9, seen(plain).length) && "shows too little") ||
      (linesOf(element) > lines && "has too many lines") ||
      (element.getBoundingClientRect().right > innerWidth && "is outside the page") ||
      (coloursOf(element).some((colour) => !colours.includes(colour)) && "has a wrong colour") ||
      (handle.truncated === (text === seen(plain)) && "is wrong about being truncated");
    return fault ? `${fault}: ${text}` : [];
  });
  return { cut: cases.filter(({ handle }) => handle.truncated).length, faults };
}
