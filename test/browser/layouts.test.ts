// The layout that a page gives an element and its children stays the page's.
import { expect, test } from "vitest";
import { coloursIn, forEachKind, inEachEngine } from "./support.js";

const ICON = "<svg width=16 height=16 style=flex:none><rect width=16 height=16 fill=blue /></svg>";
const ICON_LINK = "display:inline-flex;gap:4px;align-items:center";

/** Markup around a text, and what shows before that text. */
const CHILDREN = [
  ["inline-flex", `<a href=# style="${ICON_LINK}">${ICON}$</a>`, "▣"],
  ["inline-flex with a maximum", `<a style="${ICON_LINK};max-width:100%">${ICON}<b>$</b></a>`, "▣"],
  ["flex", `<div style="display:flex;gap:4px;align-items:center">${ICON}<b>$</b></div>`, "▣"],
  ["grid", `<div style="display:grid;grid-template-columns:16px 1fr">${ICON}$</div>`, "▣"],
  ["inline-block", "<b style=display:inline-block>$</b>", ""],
  ["inline-block after a word", "Hi <b style=display:inline-block>$</b>", "Hi "],
  ["overflow: hidden", "<div style=overflow:hidden>$</div>", ""],
  [
    "cut by itself",
    `<div style="overflow:hidden;white-space:nowrap;text-overflow:ellipsis">$</div>`,
    "",
  ],
  ["white-space: normal", "<b style=white-space:normal>$</b>", ""],
  ["floated", "<b style=float:left>$</b>", ""],
  ["floated beside the text", "<b style=float:right>9:30</b>$", "9:30"],
];

inEachEngine((tab) => {
  forEachKind(tab, () => {
    test.each(CHILDREN)("a child that is %s is cut within the lines", async (name, html, start) => {
      const results = await tab.run(async (html) => {
        const cases = [1, 2].flatMap((lines) =>
          ["end", "middle"].map((position) => {
            const make = (text) =>
              fitted("width:200px;line-height:24px", {
                html: html.replace("$", text),
                lines,
                position,
              });
            return { lines, position, long: make(`${TEXT} ${TEXT}`), short: make("All is well") };
          }),
        );
        await painted();
        return cases.map(({ lines, position, long, short }) => ({
          lines,
          position,
          long: [seen(long), long.handle.truncated, Math.round(long.offsetHeight / 24)],
          short: [seen(short), short.handle.truncated, Math.round(short.offsetHeight / 24)],
        }));
      }, html);
      for (const { lines, position, long, short } of results) {
        // A clamp of two lines can cut that child, and `seen` leaves out the ellipsis of CSS.
        const mark = name === "white-space: normal" && lines > 1 ? "…?" : "…";
        const cut = expect.stringMatching(
          `^${start}All h.*${mark}${position === "end" ? "" : ".*ghts"}$`,
        );
        expect(long).toEqual([cut, true, name === "cut by itself" ? expect.any(Number) : lines]);
        expect(long[2]).toBeLessThanOrEqual(lines);
        expect(short).toEqual([`${start}All is well`, false, 1]);
      }
    });

    test.each(["flex", "inline-flex"])(
      "as a %s container, it keeps its icon beside the text",
      async (display) => {
        const results = await tab.run(
          async ([display, icon]) => {
            const style = `display:${display};gap:8px;align-items:center;width:200px;line-height:24px`;
            const plain = Object.assign(add("", style), { innerHTML: `${icon}All is well` });
            const elements = ["All is well", TEXT].map((text) =>
              fitted(style, { html: icon + text, position: "middle" }),
            );
            await painted();
            const indentOf = (element) => placeOf(element, "A")[0] - element.offsetLeft;
            return elements.map((element) => [
              seen(element),
              element.offsetHeight,
              Math.abs(indentOf(element) - indentOf(plain)) < 0.5,
            ]);
          },
          [display, ICON],
        );
        expect(results).toEqual([
          ["▣All is well", 24, true],
          [expect.stringMatching(/^▣All.*….*ghts$/), 24, true],
        ]);
      },
    );

    test("as a flex container, it cuts an inline box the same at the first fit and the next", async () => {
      const [first, next] = await tab.run(async (icon) => {
        const link = `<a style=display:inline-flex>${icon}born free and equal</a>`;
        const html = `<b>Hi</b> ${link} in dignity and rights ${link}`;
        const element = fitted("display:flex;gap:6px;width:342px", { html, position: "start" });
        await painted();
        const first = seen(element);
        for (const width of [343, 342]) {
          element.style.width = `${width}px`;
          await painted();
        }
        return [first, seen(element)];
      }, ICON);
      expect([first, next]).toEqual([expect.stringContaining("…"), first]);
    });

    test("a floated ::before, as in breadcrumbs, stays on the line", async () => {
      const results = await tab.run(async () => {
        rules(".crumb + .crumb::before { float: left; padding-right: 8px; content: '/' }");
        const parent = add("", "display:flex;width:260px;line-height:24px");
        const elements = ["Home", "Library", TEXT].map((text) =>
          Object.assign(fitted("", { parent, text, position: "middle" }), { className: "crumb" }),
        );
        await painted();
        return [elements.map(seen), parent.offsetHeight, parent.scrollWidth];
      });
      expect(results).toEqual([
        ["Home", "Library", expect.stringMatching(/^All.*….*ts$/)],
        24,
        260,
      ]);
    });

    test("gradient text is painted once", async () => {
      const style = `width:300px;font:bold 30px 'Noto Sans';color:transparent;
        background:linear-gradient(red,red);background-clip:text`;
      // Only the unseen text has glyphs in the second half of the line.
      await tab.run(async (style) => {
        fitted(style, { text: `Short ${"m".repeat(40)}`, boundary: "word" });
        await painted();
      }, style);
      const { red } = await coloursIn(tab, await tab.screenshot());
      expect([red.right > 60, red.right < 130]).toEqual([true, true]);
    });

    test.each([
      ["its own", ".item"],
      ["an ancestor's", "ul"],
    ])("a list item keeps %s strike", async (_, selector) => {
      await tab.run(async (selector) => {
        rules(
          `${selector} { text-decoration: line-through; text-decoration-color: red; text-decoration-thickness: 3px }`,
        );
        const parent = add("", "width:200px;margin:0;padding:0", "ul");
        fitted("display:list-item", { parent, position: "middle" }).className = "item";
        await painted();
      }, selector);
      const { red } = await coloursIn(tab, await tab.screenshot());
      expect(red.right - red.left).toBeGreaterThan(180);
    });

    test("a middle cut has one ellipsis, and hides nothing else, at any width", async () => {
      // An ellipsis of CSS's would have the colour of the element.
      await tab.run(async () => {
        const html =
          "<span style=color:blue>quarterly-report-of-AVATAR-Typography-final-v2.pdf</span>";
        for (let step = 0; step < 60; step++) {
          const style = `float:left;width:${100 + step * 3.37}px;font:16px 'Noto Serif';color:red`;
          fitted(style, { html, position: "middle" });
        }
        await painted();
      });
      expect(Object.keys(await coloursIn(tab, await tab.screenshot()))).toEqual(["blue"]);
    });

    test.each(["column", "column-reverse"])(
      "a %s scroller has nothing to scroll",
      async (direction) => {
        const excess = await tab.run(async (direction) => {
          const parent = add(
            "",
            `display:flex;flex-direction:${direction};overflow:auto;width:200px`,
          );
          for (const position of ["end", "middle"]) fitted("", { parent, position });
          await painted();
          return [
            parent.scrollHeight - parent.clientHeight,
            parent.scrollWidth - parent.clientWidth,
          ];
        }, direction);
        expect(excess).toEqual([0, 0]);
      },
    );

    test("Hebrew in a left-to-right page is cut at its end by CSS", async () => {
      const result = await tab.run(async () => {
        const text = "כל בני אדם נולדו בני חורין ושווים בערכם ובזכויותיהם ".repeat(3);
        const element = fitted("width:200px", { text, lines: 2 });
        await painted();
        return [
          element.handle.truncated,
          seen(element).includes("…"),
          placeOf(element, "כ")[0] > 180,
        ];
      });
      expect(result).toEqual([true, false, true]);
    });
  });

  test.each([
    ["flex", "display:flex;justify-content:space-between;gap:8px", "$"],
    ["flex, with the text in an item", "display:flex;gap:8px", "<span style=flex:1>$</span>"],
    ["grid", "display:grid;grid-template-columns:auto 1fr auto", "$"],
  ])("ellipsizeElement leaves the other items of a %s in place", async (_, layout, text) => {
    const result = await tab.run(
      async ([layout, html]) => {
        const element = add("", "width:200px;line-height:24px", "p");
        element.innerHTML = html;
        const [icon, badge] = [element.firstChild, element.lastChild];
        const before = element.innerHTML;
        const handle = ellipsizeElement(element, { position: "middle" });
        await painted();
        element.style.cssText += layout;
        await painted();
        const state = [
          seen(element),
          element.offsetHeight,
          [icon, badge].every(({ parentNode }) => parentNode === element),
          Math.round(badge.getBoundingClientRect().right),
        ];
        handle.destroy();
        return [...state, element.innerHTML === before];
      },
      [layout, `${ICON}${text.replace("$", TEXT)}<b>14</b>`],
    );
    expect(result).toEqual([expect.stringMatching(/^▣All.*….*ghts14$/), 24, true, 200, true]);
  });
});
