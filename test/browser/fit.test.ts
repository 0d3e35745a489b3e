import { expect, test } from "vitest";
import { paragraphsOf } from "../../scripts/lib/udhr.js";
import { usePage } from "./support.js";

const tab = usePage();
const prose = (code) =>
  paragraphsOf(code)
    .find((text) => text.length > 80)
    .trim();

/** Fits a text in every combination, and returns what went wrong. It runs in the page. */
async function sweep({ text, style, widths }) {
  const parts = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  const join = (head, tail) =>
    `${parts.slice(0, head).join("")}…${parts.slice(parts.length - tail).join("")}`;
  const split = {
    end: (count) => [count, 0],
    start: (count) => [0, count],
    middle: (count) => [Math.ceil(count / 2), count >> 1],
  };

  const cases = widths.flatMap((width) =>
    [1, 2, 3].flatMap((lines) =>
      Object.keys(split).map((position) => {
        const element = add(text, `width:${width}px;${style}`);
        return {
          width,
          lines,
          position,
          element,
          handle: ellipsizeElement(element, { lines, position }),
        };
      }),
    ),
  );
  await painted();

  // The judge is a plain element with the same style, which holds one more grapheme.
  for (const item of cases) {
    item.count = parts.findIndex(
      (_, count) => join(...split[item.position](count)) === seen(item.element),
    );
    const longer =
      item.count + 1 < parts.length ? join(...split[item.position](item.count + 1)) : text;
    item.judge = add(
      longer,
      `width:${item.width}px;${style};${item.lines > 1 ? "overflow-wrap:anywhere" : "white-space:nowrap"}`,
    );
  }
  const faults = cases.flatMap(({ width, lines, position, element, handle, count, judge }) => {
    const fits = (box, slack) => extent(box).lines <= lines && extent(box).overflow <= slack;
    const fault =
      (!fits(element, 0.02) && "overflows") ||
      (element.scrollWidth > element.clientWidth && "scrolls") ||
      (!handle.truncated && seen(element) !== text && "changed a text that fits") ||
      (handle.truncated && count < 0 && "broke a grapheme") ||
      (handle.truncated && fits(judge, 0) && "could have kept more");
    return fault ? `${fault}: ${width}px, ${lines} lines, ${position}: ${seen(element)}` : [];
  });
  return { faults, cut: cases.filter(({ handle }) => handle.truncated).length };
}

async function expectFits(text, style = "") {
  const widths = Array.from({ length: 24 }, (_, step) => 40 + step * 13.3);
  const { faults, cut } = await tab.run(sweep, { text, style, widths });
  expect(faults).toEqual([]);
  expect(cut).toBeGreaterThan(100);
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
])("%s fits at every width, line count and position", (_, text, style) => expectFits(text, style));

test.each([
  "padding:3px 11px 0 7px",
  "letter-spacing:1.7px;word-spacing:4px",
  "text-transform:uppercase",
  "font:italic bold 19px/1 'Noto Serif'",
  "text-align:center",
])("it respects %s", (style) => expectFits(prose("deu_1996"), style));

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
