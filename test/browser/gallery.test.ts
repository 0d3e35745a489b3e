import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GALLERY } from "./gallery.js";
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
    // For a person to look at.
    mkdirSync("build/gallery", { recursive: true });
    writeFileSync(`build/gallery/${tab.name}.png`, await tab.screenshot());
    expect([count > 35, faults]).toEqual([true, []]);
  });
});
