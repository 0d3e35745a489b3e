// What ordinary pages do to an element: layouts, styles, observers, printers and the clipboard.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { openFirefox } from "../../scripts/lib/engines/puppeteer.js";
import { coloursIn, forEachKind, inEachEngine, KINDS } from "./support.js";

const MIDDLE = expect.stringMatching(/^All.*….*ghts$/);
const ARABIC = "يولد جميع الناس أحرارًا متساوين في الكرامة والحقوق وقد وهبوا عقلاً";

/** Fits a short text and a long one in several ways. It runs in the page. */
async function shortAndLong(style = "") {
  const all = (text) =>
    [1, 2].flatMap((lines) =>
      ["end", "middle"].map((position) =>
        fitted(`width:200px;${style}`, { text, lines, position }),
      ),
    );
  const [short, long] = [all("Short"), all(TEXT + TEXT)];
  await painted();
  return {
    short: short.map((element) => [seen(element), element.handle.truncated]),
    long: long.map((element) => [linesOf(element), seen(element).length > 9]),
  };
}
const BOTH_SHOW = {
  short: Array(4).fill(["Short", false]),
  long: [1, 1, 2, 2].map((lines) => [lines, true]),
};

inEachEngine((tab) => {
  forEachKind(tab, () => {
    test.each([
      "* { line-height: 1.5 !important; letter-spacing: .12em !important; word-spacing: .16em !important }",
      "body { line-height: .7 }",
      "body { zoom: 1.25 }",
      "body { transform: scale(.9) translateX(.3px) }",
      "* { margin: 3px; padding: 2px; transition: all 9s }",
      ":not(:defined) { visibility: hidden }",
    ])("text shows under %s", async (rule) => {
      await tab.run((rule) => void add(rule, "", "style"), rule);
      expect(await tab.run(shortAndLong)).toEqual(BOTH_SHOW);
    });

    test("two lines show in a zoomed flex row", async () => {
      const result = await tab.run(async () => {
        const parent = add("", "display:flex;width:300px;zoom:1.25");
        const elements = ["end", "middle"].map((position) =>
          fitted("", { parent, lines: 2, position }),
        );
        await painted();
        return [elements.map(linesOf), seen(elements[1])];
      });
      expect(result).toEqual([[2, 2], MIDDLE]);
    });

    test.each([
      ["a flex row", "display:flex;gap:8px", ""],
      ["a grid", "display:grid;grid-template-columns:auto auto auto auto", ""],
      ["a table", "display:table", "display:table-cell"],
      ["a flex row, as flex containers", "display:flex", "display:flex;align-items:center"],
    ])("in %s a long text shrinks and grows back, and a short one stays", async (_, ...styles) => {
      const steps = await tab.run(async ([layout, style]) => {
        const parent = add("", layout);
        const short = fitted(style, { parent, text: "Short", position: "middle" });
        const long = fitted(style, { parent, position: "middle" });
        const bold = fitted(style, { parent, html: "<b>Bold</b>", position: "middle" });
        const button = add("OK", style, "div", parent);
        const steps = [];
        for (const width of [240, 700, 240]) {
          parent.style.width = `${width}px`;
          await painted();
          steps.push([
            seen(short) + seen(bold),
            seen(long),
            button.getBoundingClientRect().right <= width + 0.1,
          ]);
        }
        return [...steps, short.changes];
      }, styles);
      expect(steps).toEqual([["ShortBold", MIDDLE, true], ["ShortBold", TEXT, true], steps[0], []]);
    });

    test("a text that is given exactly its own width is never cut", async () => {
      const cut = await tab.run(() => {
        const elements = Array.from({ length: 90 }, (_, index) =>
          fitted(`float:left;font-size:${9 + index / 7}px;zoom:${index % 3 ? 1 : 1.1}`, {
            text: TEXT.slice(0, 5 + (index % 30)),
            lines: 1 + (index % 2),
            position: "middle",
          }),
        );
        return elements.filter(({ handle }) => handle.truncated).map(seen);
      });
      expect(cut).toEqual([]);
    });

    test("a text that is a fraction of a pixel too long is known to be cut", async () => {
      const verdicts = await tab.run(() =>
        [
          "Just too long",
          "Just <b>too</b> long",
          "Just too <i style=padding-right:4px>long</i>",
        ].map((html) => {
          const plain = Object.assign(add("", "width:max-content"), { innerHTML: html });
          const { width } = plain.getBoundingClientRect();
          return [0, -0.3, -3, -40].map(
            (spare) => fitted(`width:${width + spare}px`, { html }).handle.truncated,
          );
        }),
      );
      expect(verdicts).toEqual(Array(3).fill([false, true, true, true]));
    });

    test("an inline element keeps its baseline and stays inside its line", async () => {
      const result = await tab.run(async () => {
        const parent = add("", "width:200px");
        const short = fitted("display:inline", { parent, text: "x" });
        const neighbour = add("x", "", "span", parent);
        const long = fitted("display:inline;padding:0 9px", { parent, position: "middle" });
        await painted();
        return [placeOf(short, "x")[1] - placeOf(neighbour, "x")[1], seen(long), long.offsetWidth];
      });
      expect(result).toEqual([0, MIDDLE, 200]);
    });

    test("the application's own observer of a parent hears of no loop", async () => {
      const heard = await tab.run(async () => {
        const parent = add("", "width:700px");
        let heard = 0;
        new ResizeObserver(() => heard++).observe(parent);
        const html = `${TEXT}<button slot=more style=height:40px>more</button>`;
        for (const lines of [1, 2]) {
          for (const options of [{}, { position: "middle" }, { html }]) {
            fitted("", { parent, lines, ...options });
          }
        }
        for (const width of [700, 400, 250, 200, 120, 700]) {
          parent.style.width = `${width}px`;
          await painted();
        }
        return heard;
      });
      expect(heard).toBeGreaterThan(5);
    });

    test("a scroll bar that comes and goes with the fit settles", async () => {
      const settled = await tab.run(async () => {
        const parent = add("", "height:50px;overflow:auto");
        const element = fitted("line-height:22px", { parent, lines: 2, position: "middle" });
        const settled = [];
        for (const width of [700, 150, 700, 240, 230, 120]) {
          parent.style.width = `${width}px`;
          await painted();
          const first = seen(element);
          await painted();
          settled.push(first === seen(element) && parent.scrollHeight === parent.clientHeight);
        }
        return settled;
      });
      expect(settled).toEqual(Array(6).fill(true));
    });

    test("transforms, writing modes and the indentation of markup change nothing", async () => {
      const cuts = await tab.run(async () => {
        const middle = (style, text) => fitted(style, { position: "middle", text });
        const elements = [
          middle("width:104px"),
          middle("width:104px;transform:scale(0.5)"),
          middle("width:104px;transform:rotate(40deg)"),
          middle("width:104px", `\n    ${TEXT.replace(" ", "\n   ")}\n`),
          middle("height:104px;writing-mode:vertical-rl"),
        ];
        await painted();
        return elements.map(seen);
      });
      expect(cuts).toEqual(Array(5).fill(cuts[0]));
    });

    test.each(["end", "middle"])("a cut at the %s stays inside a printed cell", async (at) => {
      await tab.run(async (position) => {
        const parent = add("", "display:table;table-layout:fixed;width:100%;font-weight:bold");
        window.table = parent;
        fitted("display:table-cell;color:red", { parent, position, text: TEXT + TEXT });
        add("Next", "display:table-cell;color:blue", "div", parent);
        await painted();
      }, at);
      const { red, blue } = await coloursIn(tab, await printed());
      expect(red.right).toBeLessThan(blue.left);
      expect(red.right - red.left).toBeGreaterThan(0.8 * (blue.left - red.left));
    });

    /** Without a printer, it is what a printer does: a narrower layout that no script hears of. */
    async function printed() {
      if (tab.print) return execFileSync("pdftoppm", ["-png"], { input: await tab.print() });
      await tab.run(() => {
        const { getComputedStyle } = window;
        const frozen = new Map();
        for (const root of [document, table.firstChild.shadowRoot]) {
          for (const element of root?.querySelectorAll("*") ?? []) {
            const { width, height } = getComputedStyle(element);
            frozen.set(element, { width, height });
          }
        }
        window.getComputedStyle = (element) => frozen.get(element);
        document.styleSheets[0].insertRule("body { width: 500px }");
        return painted();
      });
      return tab.screenshot();
    }

    test.each([
      [{ position: "middle" }],
      [{ position: "start", lines: 2 }],
      [{ boundary: "word" }],
      [{ position: "middle", html: TEXT.replace("free", "<b>free</b><s hidden>no</s>") }],
    ])("dragging over a cut (%j) and copying it gives the whole text", async (options) => {
      // The clipboard outlives a test, so each has a text of its own.
      const number = `${performance.now()} `;
      const html = number + (options.html ?? TEXT);
      const end = await tab.run(
        async (options) => {
          const element = fitted("width:150px;padding:9px 20px", options);
          window.field = add("", "", "textarea");
          await painted();
          return [180, element.offsetHeight - 18];
        },
        { ...options, html },
      );
      await tab.drag([10, 18], end);
      await tab.press("Control", "c");
      await tab.run(() => field.focus());
      await tab.press("Control", "v");
      await expect
        .poll(() => tab.run(() => field.value.trim()), { timeout: 10_000 })
        .toBe(number + TEXT);
    });

    test.each([
      ["English in a right-to-left box", "rtl", TEXT, "left"],
      ["Arabic in a left-to-right box", "ltr", ARABIC, "right"],
      ["Arabic that opens with a Latin name", "rtl", `iPad ${ARABIC}`, "right"],
    ])("%s has its ellipsis at the end that was cut", async (_, direction, text, startSide) => {
      for (const options of [{}, { boundary: "word" }]) {
        // The first word, which must show, is blue.
        const html = text.replace(/^\S+/, "<span style=color:blue>$&</span>");
        const isMarkedAtEnd = await tab.run(
          async ([direction, options, startSide]) => {
            document.body.replaceChildren();
            const element = fitted(`width:200px;font-weight:bold;direction:${direction}`, options);
            await painted();
            const [first] = placeOf(element, element.textContent[0]);
            const [mark] = options.boundary ? placeOf(element, "…") : [100];
            return startSide === "left" ? first < mark : first > mark;
          },
          [direction, { ...options, html }, startSide],
        );
        const { blue } = await coloursIn(tab, await tab.screenshot());
        expect([isMarkedAtEnd, blue.right < 100]).toEqual([true, startSide === "left"]);
      }
    });

    test("an indent, a change of white-space and a change of spacing all count", async () => {
      const result = await tab.run(async () => {
        const plain = fitted("width:160px", { position: "middle" });
        const indented = fitted("width:200px;text-indent:20%", { position: "middle" });
        const poem = fitted("width:200px", { text: "a\nb\n\nc", lines: 3, ellipsis: "+" });
        const spaced = fitted("width:200px", { text: "Nearly too long a text" });
        await painted();
        const before = [seen(poem), [...spaced.changes]];
        poem.style.whiteSpace = "pre-line";
        spaced.style.letterSpacing = "4px";
        await painted();
        return [seen(indented) === seen(plain), before, seen(poem), spaced.changes];
      });
      expect(result).toEqual([true, ["a\nb\n\nc", []], "a\nb\n+", [true]]);
    });

    test.each([
      ["every letter", 1, {}],
      ["every letter", 2, {}],
      ["only the ellipsis", 1, { unicodeRange: "U+2026" }],
    ])("follows a late font that has %s, on %d lines", async (_, lines, descriptors) => {
      const [before, after, fresh] = await tab.run(
        async ([lines, descriptors]) => {
          const make = () =>
            fitted("width:400px;font:32px/40px Late,'Noto Sans'", {
              lines,
              text: "il".repeat(200),
              ellipsis: "…".repeat(6),
            });
          const element = make();
          await painted();
          const before = seen(element);
          await addFont(descriptors);
          await painted();
          const [after, fresh] = [seen(element), make()];
          await painted();
          return [before, after, seen(fresh)];
        },
        [lines, descriptors],
      );
      expect(after).not.toBe(before);
      expect(after).toBe(fresh);
    });
  });

  test.each([
    ["label", "label::after { content: ' ●●'; color: blue }", "after"],
    ["p", "p::before { content: '●● '; color: blue }", "before"],
    ["summary", "::marker { color: blue }", "before"],
    ["li", "li { margin-left: 30px } ::marker { color: blue }", "before"],
  ])("a <%s> keeps its marker on the text's line", async (tag, rule, side) => {
    for (const [text, position] of [
      ["Short", "end"],
      [TEXT, "end"],
      [TEXT, "middle"],
    ]) {
      const growth = await tab.run(
        async ([tag, rule, text, position]) => {
          document.body.innerHTML = `<style>${rule} * { margin-block: 0 }</style>`;
          const style = "width:200px;color:red;font-weight:bold;line-height:24px";
          const parent = add("", style, tag === "summary" ? "details" : "div");
          const plain = add("Short", "", tag, parent);
          const oneLine = parent.offsetHeight;
          plain.remove();
          fitted("", { parent, tag, text, position });
          await painted();
          return parent.offsetHeight - oneLine;
        },
        [tag, rule, text, position],
      );
      const { red, blue } = await coloursIn(tab, await tab.screenshot());
      const gap = side === "after" ? blue.left - red.right : red.left - blue.right;
      expect({ growth, isBeside: gap > 0 && gap < 25, isInside: blue.right <= 200 }).toEqual({
        growth: 0,
        isBeside: true,
        isInside: true,
      });
    }
  });

  if (tab.name !== "firefox") return;
  test("text shows under a zoom of the text alone", async () => {
    const zoomed = await openFirefox({
      "browser.display.os-zoom-behavior": 2,
      "ui.textScaleFactor": 150,
    });
    try {
      await zoomed.goto(tab.url);
      const size = await zoomed.run(() => add("M", "font-size:20px;line-height:1").offsetHeight);
      expect(size).toBe(30);
      for (const kind of KINDS) {
        await zoomed.run((kind) => void (window.kind = kind), kind);
        expect(await zoomed.run(shortAndLong)).toEqual(BOTH_SHOW);
      }
    } finally {
      await zoomed.close();
    }
  });
});
