import { expect, test } from "vitest";
import { coloursIn, forEachKind, inEachEngine } from "./support.js";

const POSITIONS = ["end", "start", "middle"];
const PIXEL = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='30' height='9'/>";
const MORE = "<button slot=more>+</button>";

inEachEngine((tab) => {
  forEachKind(tab, (kind) => {
    test.each([1, 2])("an end cut on %d lines is CSS's own, pixel for pixel", async (lines) => {
      const html = `<a href=#a>All <b>human</b></a> <mark>beings</mark> ${TEXT}`;
      const clamp =
        lines > 1
          ? "display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2"
          : "white-space:nowrap;text-overflow:ellipsis";
      await tab.run(
        ([html, clamp]) =>
          painted((add("", `width:220px;overflow:hidden;${clamp}`).innerHTML = html)),
        [html, clamp],
      );
      const byCss = await tab.screenshot();
      const links = await tab.run(
        async (options) => {
          document.body.replaceChildren();
          const element = fitted("width:220px", options);
          await painted();
          return [element, element.shadowRoot].flatMap((root) => [
            ...(root?.querySelectorAll("a") ?? []),
          ]).length;
        },
        { html, lines },
      );
      expect([links, Buffer.compare(await tab.screenshot(), byCss)]).toEqual([1, 0]);
    });

    test.each(["left", "center", "right"])("lines aligned %s show their ellipsis", async (side) => {
      for (const width of [200, 215, 230]) {
        await tab.run(
          async ([side, width]) => {
            document.body.replaceChildren();
            const style = `width:${width}px;text-align:${side};font-weight:bold;color:red`;
            fitted(style, { html: `<span style=color:blue>${TEXT + TEXT}</span>`, lines: 2 });
            await painted();
          },
          [side, width],
        );
        const { red } = await coloursIn(tab, await tab.screenshot());
        const byScript = await tab.run(() => seen(document.body).endsWith("…"));
        expect(byScript || red.right - red.left > 8).toBe(true);
        if (side === "left") expect(byScript).toBe(false);
      }
    });

    test("what script keeps of the markup looks as the page styles it", async () => {
      const icon = `<svg width=12 height=12><title>Dot</title><use href="#dot"/></svg>`;
      await tab.run(async (icon) => {
        document.body.innerHTML = `<style>.card .hit { background: red } .hit::after { content: "!"; background: lime }
          .dark .card .hit { background: none }</style>
          <svg style=display:none><rect id=dot width=12 height=12 fill=blue /></svg>`;
        const html = `<mark class=hit>All</mark> ${TEXT} ${icon}`;
        fitted("width:200px", { html, position: "middle" }).className = "card";
        await painted();
      }, icon);
      const { red, green, blue } = await coloursIn(tab, await tab.screenshot());
      expect([red.left, green.left - red.right < 3, blue.right - blue.left]).toEqual([
        0,
        true,
        expect.closeTo(11, -0.5),
      ]);
      expect(blue.right).toBeLessThanOrEqual(200);
      await tab.run(async () => {
        document.body.className = "dark";
        await painted();
      });
      expect((await coloursIn(tab, await tab.screenshot())).red).toBeUndefined();
    });

    test("under a reset of every border, a copy looks as the real children do", async () => {
      const screenshots = [];
      await tab.run(() => void rules("* { border: 0 solid; outline: 0 solid } a { color: red }"));
      // Both show the same words: only the second has a text that is cut away.
      for (const rest of ["", "m".repeat(40)]) {
        await tab.run(async (rest) => {
          document.body.replaceChildren();
          const html = `<a href=#>All</a> human ${rest}`;
          fitted("width:200px", { html, boundary: "word" });
          await painted();
        }, rest);
        screenshots.push(await coloursIn(tab, await tab.screenshot()));
      }
      expect(screenshots[1]).toEqual(screenshots[0]);
      expect(screenshots[0].red.right).toBeLessThan(25);
    });

    test.each(POSITIONS)("markup is measured in a cut at the %s", async (position) => {
      const [plain, large, lines] = await tab.run(async (position) => {
        const make = (html) => fitted("width:200px", { html, position, ellipsis: "~" });
        const elements = [make(TEXT), make(`<b style=font-size:2em>${TEXT}</b>`)];
        await painted();
        return [...elements.map(seen), elements.map(linesOf)];
      }, position);
      expect(large).toMatch(
        { end: /^All.*~$/, start: /^~.*hts$/, middle: /^All.*~.*hts$/ }[position],
      );
      expect([large.length < 0.6 * plain.length, lines]).toEqual([true, [1, 1]]);
    });

    test("<br> breaks, an image is one unit, and what is hidden stays so", async () => {
      const result = await tab.run(async (pixel) => {
        const address = "Anna Muster<br>Main Street<br>Zurich";
        const images = `<img src="${pixel}" width=30 height=9>`.repeat(9);
        const secrets = `<span hidden>secret</span><svg width=9 height=9><title>secret</title></svg>${TEXT}<style>b{}</style><i style=visibility:hidden>secret</i>`;
        const elements = [
          fitted("width:200px", { html: "Main Street<br>Zurich", lines: 2 }),
          fitted("width:200px", { html: "Main Street<br>Zurich" }),
          fitted("width:200px", { html: address, lines: 2, position: "start" }),
          fitted("width:200px", {
            html: "<p>One</p><p>Two</p><p>Three</p>",
            lines: 2,
            ellipsis: "~",
          }),
          fitted("width:140px", { html: images, position: "middle" }),
          fitted("width:200px", { html: secrets, position: "middle" }),
        ];
        await painted();
        const tooltip = (elements[5].shadowRoot ?? elements[5]).querySelector("[title]").title;
        return [tooltip, ...elements.map((one) => [seen(one), linesOf(one), one.handle.truncated])];
      }, PIXEL);
      expect(result).toEqual([
        TEXT,
        ["Main StreetZurich", 2, false],
        ["Main Street", 1, true],
        ["…Main StreetZurich", 2, true],
        ["OneTwo~", 2, true],
        ["▣▣…▣▣", 1, true],
        [expect.stringMatching(/^▣All hu.*….*rights$/), 1, true],
      ]);
    });

    test("buttons, badges and positioned children do not make a text that fits look cut", async () => {
      const result = await tab.run(async () => {
        const html = `<i style=display:inline-block>new</i> <button>b</button> All human beings are born
          <sup>1</sup><i style="position:absolute;opacity:0;margin:90px 300px">hint</i>`;
        const element = fitted("width:200px", { html, lines: 2, position: "middle" });
        await painted();
        return [seen(element).replace(/\s+/g, " "), element.handle.truncated];
      });
      expect(result).toEqual(["new b All human beings are born 1", false]);
    });

    test.each(POSITIONS)("a link works in a cut at the %s, and is heard once", async (position) => {
      const place = await tab.run(async (position) => {
        const link = "<a href=#there><b>@</b></a>";
        const html = position === "start" ? TEXT + link : link + TEXT;
        const element = fitted("width:200px", { html, position });
        const real = element.querySelector("a");
        window.heard = [];
        real.addEventListener("click", () => heard.push("link"));
        document.addEventListener("click", ({ target }) => heard.push(real.contains(target)));
        await painted();
        return placeOf(element, "@");
      }, position);
      await tab.drag(place);
      const result = await tab.run(async () => [await eventually(() => location.hash), heard]);
      expect(result).toEqual(["#there", ["link", true]]);
    });

    test.each(POSITIONS)("the focus is never on what a cut at the %s hides", async (position) => {
      await tab.run(async (position) => {
        const html = `<a href=#1>1</a> ${TEXT} <a href=#2>2</a> ${TEXT} <a href=#3>3</a>`;
        add("", "", "input").focus();
        window.element = fitted("width:200px", { html, position });
        add("", "", "input");
        await painted();
      }, position);
      const stops = [];
      for (let stop = 0; stop < 4; stop++) {
        await tab.press("Tab");
        stops.push(
          await tab.run(async () => {
            await painted();
            const { activeElement } = document;
            if (activeElement.localName === "input") return linesOf(element);
            const { left, top, height } = activeElement.getBoundingClientRect();
            const isInSight =
              document.elementFromPoint(left + 3, top + height / 2) === activeElement;
            return isInSight && activeElement.textContent;
          }),
        );
      }
      expect(stops).toEqual(["1", "2", "3", 1]);
    });

    test("a slot is followed, through changes of what it is given", async () => {
      const steps = await tab.run(async () => {
        const outer = add("Short");
        const parent = outer.attachShadow({ mode: "open" });
        const element = fitted("width:200px", {
          parent,
          html: "<slot></slot>",
          position: "middle",
        });
        const steps = [];
        for (const change of [
          () => {},
          () => (outer.firstChild.data = TEXT),
          () => add("!", "", "b", outer),
        ]) {
          change();
          await painted();
          steps.push(seen(element));
        }
        return steps;
      });
      const cut = (end) => expect.stringMatching(`^All.*….*${end}$`);
      expect(steps).toEqual(["Short", cut("rights"), cut("rights!")]);
    });

    test.each(POSITIONS)("the control ends the last line of a cut at the %s", async (position) => {
      const result = await tab.run(
        async ([position, more]) => {
          const make = (html) => fitted("width:200px", { html: html + more, lines: 2, position });
          const block = `<b style=display:block>${TEXT}</b>`;
          const elements = [make(TEXT), make(`<div>${TEXT}</div>`), make(block), make("Short")];
          await painted();
          return elements.map((element) => [seen(element), linesOf(element)]);
        },
        [position, MORE],
      );
      const pattern = { end: /^All.*…\+$/, start: /^….*rights\+$/, middle: /^All.*….*rights\+$/ };
      const cut = [expect.stringMatching(pattern[position]), 2];
      expect(result).toEqual([cut, cut, cut, ["Short", 1]]);
    });

    test("a block that the control joins still begins a line", async () => {
      const [title, text, control] = await tab.run(async (more) => {
        const element = fitted("width:200px", { html: `#<div>${TEXT}</div>${more}`, lines: 2 });
        await painted();
        return ["#", "A", "+"].map((character) => placeOf(element, character)[1]);
      }, MORE);
      expect([text - title > 9, Math.abs(control - text) < 9]).toEqual([true, true]);
    });

    test("expanding shows all, keeps the focus and the scroll position, and still tells", async () => {
      const place = await tab.run(async (more) => {
        add("", "height:900px");
        window.element = fitted("width:200px", { html: TEXT + more });
        window.button = element.querySelector("button");
        button.onclick = () => (element.handle.expanded = !element.handle.expanded);
        await painted();
        scrollTo(0, 9999);
        await painted();
        return placeOf(element, "+");
      }, MORE);
      const state = () =>
        tab.run(async () => {
          await painted();
          return [seen(element), element.handle.truncated, document.activeElement === button];
        });
      await tab.drag(place);
      await tab.run(() => button.focus());
      expect(await state()).toEqual([`${TEXT}+`, true, true]);
      const scrolled = await tab.run(async () => {
        scrollTo(0, 9999);
        const before = scrollY;
        element.style.width = "201px";
        await painted();
        return scrollY - before;
      });
      expect(scrolled).toBe(0);
      await tab.press("Enter");
      expect(await state()).toEqual([expect.stringMatching(/^All.*…\+$/), true, true]);
      await tab.press("Enter");
      await tab.run(() => void (element.style.width = "700px"));
      expect(await state()).toEqual([`${TEXT}+`, false, true]);
    });

    if (kind !== "istring-ellipsis") return;
    test("it never touches its children, and makes no second of a custom one", async () => {
      const result = await tab.run(async (more) => {
        let made = 0;
        customElements.define(
          "user-name",
          class extends HTMLElement {
            connectedCallback() {
              made++;
              this.attachShadow({ mode: "open" }).append("Anna");
            }
          },
        );
        const html = `<user-name></user-name> <input type=radio name=r checked>${TEXT}${more}`;
        const element = fitted("width:300px", { html });
        const records = [];
        const all = { childList: true, subtree: true, characterData: true, attributes: true };
        new MutationObserver((some) => records.push(...some)).observe(element, all);
        for (const options of [{ position: "middle" }, { expanded: true }, { expanded: false }]) {
          Object.assign(element, options);
          await painted();
        }
        const touched = records.filter(
          ({ target, type }) => target !== element || type !== "attributes",
        );
        return [seen(element), made, touched.length, element.querySelector("input").checked];
      }, MORE);
      expect(result).toEqual([expect.stringMatching(/^Anna All.*….*\+$/), 1, 0, true]);
    });
  });
});
