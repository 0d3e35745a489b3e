import { expect, test } from "vitest";
import { paragraphsOf } from "../../scripts/lib/udhr.js";
import { inEachEngine } from "./support.js";

const prose = (code) =>
  paragraphsOf(code)
    .find((text) => text.length > 80)
    .trim();

/** Fits a text in every combination, and returns what went wrong. It runs in the page. */
async function sweep({ text, style, widths, ellipsis }) {
  const parts = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  // Any other ellipsis than the usual one leaves the end to script too.
  const positions = ellipsis === "…" ? ["start", "middle"] : ["end", "start", "middle"];
  const keeping = (count, position) => {
    const head = { end: count, start: 0, middle: Math.ceil(count / 2) }[position];
    const tail = parts.slice(parts.length - count + head);
    return count < parts.length ? parts.slice(0, head).join("") + ellipsis + tail.join("") : text;
  };
  const cases = widths.flatMap((width) =>
    [1, 2, 3].flatMap((lines) =>
      positions.map((position) => {
        const element = fitted(`width:${width}px;${style}`, { text, lines, position, ellipsis });
        return { width, lines, position, element };
      }),
    ),
  );
  const cut = cases.filter(({ element }) => element.handle.truncated).length;

  // The judges are plain elements with the same style: one with the cut, one with a grapheme more.
  const judge = (content, { width, lines }) =>
    add(
      content,
      `width:${width}px;${style};line-height:40px;${lines > 1 ? "overflow-wrap:anywhere" : "white-space:nowrap;width:max-content"}`,
    );
  for (const item of cases) item.shown = seen(item.element);
  for (const item of cases) {
    const { shown, position } = item;
    item.count = [...parts, ""].findLastIndex(
      (_, count) => keeping(count, position).trim() === shown,
    );
    item.judges = [item.count, item.count + 1].map((count) =>
      judge(keeping(count, position), item),
    );
  }
  const faults = cases.flatMap(({ width, lines, position, element, shown, count, judges }) => {
    // Text in several nodes may be a little wider or narrower than in one.
    const fits = (box, slack) => {
      box.style.width = lines > 1 ? `${width + slack}px` : "max-content";
      const { inlineSize, blockSize } = getComputedStyle(box);
      return (
        parseFloat(inlineSize) <= width + slack + 0.02 && parseFloat(blockSize) < 40 * (lines + 0.5)
      );
    };
    const { truncated } = element.handle;
    const fault =
      (count < 0 && "broke a grapheme, or clipped one") ||
      (truncated === (shown === text) && "is wrong about being truncated") ||
      (linesOf(element) > lines && "has too many lines") ||
      (lines === 1 && !fits(judges[0], 1) && "overflows") ||
      (element.scrollWidth > element.clientWidth + 1 && "scrolls") ||
      (truncated && fits(judges[1], -1) && fits(judges[1], 1) && "could have kept more");
    return fault ? `${fault}: ${width}px, ${lines} lines, ${position}: ${shown}` : [];
  });
  return { faults, cut };
}

inEachEngine((tab) => {
  async function expectFits(text, style = "", ellipsis = "‥") {
    const widths = Array.from({ length: 8 }, (_, step) => 50 + step * 37.3);
    const { faults, cut } = await tab.run(sweep, { text, style, widths, ellipsis });
    expect(faults).toEqual([]);
    expect(cut).toBeGreaterThan(30);
  }

  test.each([
    ["Latin with combining marks", prose("vie").normalize("NFD"), ""],
    ["Hindi", prose("hin"), ""],
    ["Thai", prose("tha"), ""],
    ["Arabic", prose("arb"), "direction:rtl"],
    ["Arabic in a left-to-right box", prose("arb"), ""],
    ["composed Korean", prose("kor"), ""],
    ["decomposed Korean", prose("kor").normalize("NFD"), ""],
    ["Japanese", prose("jpn"), ""],
    ["emoji", "👩\u200d👩\u200d👧🇰🇷👍🏽 ok 1\ufe0f\u20e3🏳\ufe0f\u200d🌈🇯🇵".repeat(8), ""],
  ])("%s fits at every width, line count and position", (_, text, style) =>
    expectFits(text, style),
  );

  test.each([
    "padding:3px 11px 0 7px",
    "letter-spacing:1.7px;word-spacing:4px",
    "text-transform:uppercase",
    "font:italic bold 19px/1 'Noto Serif'",
    "text-align:center",
  ])("it respects %s", (style) => expectFits(prose("deu_1996"), style));

  // With these, arithmetic alone may refuse the next longer cut.
  test.each(["eng", "fra", "rus", "ell_monotonic", "heb", "arb"])(
    "%s fits with the usual ellipsis",
    (code) => expectFits(prose(code), "", "…"),
  );

  test("fitText takes a canvas context", async () => {
    const [result, width, widthOfLonger] = await tab.run(() => {
      const context = Object.assign(new OffscreenCanvas(1, 1).getContext("2d"), {
        font: "16px 'Noto Sans'",
      });
      const text = "AVATAR WAVY TYPOGRAPHY";
      const fitted = fitText(text, 100, context);
      return [
        fitted,
        ...[fitted, `${text.slice(0, fitted.length)}…`].map(
          (part) => context.measureText(part).width,
        ),
      ];
    });
    expect([result.endsWith("…"), width <= 100, widthOfLonger > 100]).toEqual([true, true, true]);
  });
});
