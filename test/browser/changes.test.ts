// What is seen, and whether it is cut, follow the page as it changes.
import { expect, test } from "vitest";
import { coloursIn, forEachKind, inEachEngine } from "./support.js";

const RED = "rgb(255, 0, 0)";
const BLUE = "rgb(0, 0, 255)";
const MIDDLE = expect.stringMatching(/^All.*….*ghts$/);

inEachEngine((tab) => {
  forEachKind(tab, () => {
    test("a link whose colour has a transition follows the theme, and does so gradually", async () => {
      const [during, after] = await tab.run(async () => {
        rules("a { color: red; transition: color 100s linear } .dark a { color: blue }");
        const element = fitted("width:200px", {
          html: `<a><b>${TEXT}</b></a>`,
          position: "middle",
        });
        await painted();
        document.documentElement.className = "dark";
        await painted();
        const [transition] = element.querySelector("a:not([aria-hidden] *)").getAnimations();
        const running = [document, element.shadowRoot].flatMap(
          (root) => root?.getAnimations() ?? [],
        );
        for (const animation of running) animation.currentTime = 50_000;
        const during = looksOf(element, "A").color;
        transition.finish();
        await painted();
        await painted();
        return [during, looksOf(element, "A").color];
      });
      expect([during, after]).toEqual([expect.stringMatching(/^rgb\(12\d, 0, 12\d\)$/), BLUE]);
      expect(Object.keys(await coloursIn(tab, await tab.screenshot()))).toEqual(["blue"]);
    });

    test.each([
      ["a class on an ancestor", ".on i", () => outer.classList.toggle("on")],
      ["a class on the element", ".on i", () => element.classList.toggle("on")],
      ["a class on the child", "i.on", () => child.classList.toggle("on")],
      ["an attribute", "[data-on] i", () => outer.toggleAttribute("data-on")],
      ["a class on a sibling", ".on + * i", () => checkbox.classList.toggle("on")],
      ["a checked sibling", ":checked + * i", () => checkbox.click()],
      [
        "the focus",
        ":focus-within i",
        () => checkbox[checkbox.matches(":focus") ? "blur" : "focus"](),
      ],
      [
        "a new sibling",
        "main > :nth-last-child(2) i",
        () => void (outer.children[2] ? outer.lastChild.remove() : add("", "", "p", outer)),
      ],
      [
        "a new style sheet",
        "i",
        () => (sheet.isConnected ? sheet.remove() : document.head.append(sheet)),
      ],
    ])("%s recolours, hides and enlarges a child", async (_, selector, toggle) => {
      const steps = [];
      for (const declaration of ["color: blue", "display: none", "font-size: 80px"]) {
        await tab.run(
          async ([selector, declaration]) => {
            document.body.replaceChildren();
            window.sheet?.remove();
            window.sheet = rules(`${selector} { ${declaration} }`);
            if (selector === "i") sheet.remove();
            window.outer = add("", "color:red", "main");
            window.checkbox = Object.assign(add("", "", "input", outer), { type: "checkbox" });
            const html = declaration.startsWith("font")
              ? "<i>@@</i> and a text"
              : `<i>@</i>${TEXT}`;
            window.element = fitted("width:200px", { parent: outer, html, position: "middle" });
            window.child = element.querySelector("i");
            await painted();
          },
          [selector, declaration],
        );
        for (let turn = 0; turn < 2; turn++) {
          await tab.run(toggle);
          steps.push(
            await tab.run(async () => {
              await painted();
              return [looksOf(element, "@")?.color ?? "unseen", element.changes.at(-1) ?? false];
            }),
          );
        }
      }
      expect(steps).toEqual([
        [BLUE, true],
        [RED, true],
        ["unseen", true],
        [RED, true],
        [RED, true],
        [RED, false],
      ]);
    });

    test("a child that fades in ends up seen, and does not fade in again with each fit", async () => {
      const opacities = await tab.run(async () => {
        rules("@keyframes in { from { opacity: 0 } } i { animation: in .1s }");
        const element = fitted("width:200px", { html: `<i>@</i>${TEXT}`, position: "middle" });
        await settled();
        const first = looksOf(element, "@")?.opacity;
        element.style.width = "210px";
        await painted();
        return [first, looksOf(element, "@")?.opacity];
      });
      expect(opacities).toEqual(["1", "1"]);
    });

    test("a change of colour keeps the selection", async () => {
      await tab.run(async () => {
        rules(".on i { color: blue }");
        window.element = fitted("width:200px", { html: `<i>${TEXT}</i>`, position: "middle" });
        await painted();
      });
      await tab.click([35, 10], 2);
      const result = await tab.run(async () => {
        element.className = "on";
        await painted();
        return [looksOf(element, "A").color, `${getSelection()}`.trim()];
      });
      expect(result).toEqual([BLUE, "human"]);
    });

    test("`truncated` is right at once after a change of an ancestor", async () => {
      const verdicts = await tab.run(() => {
        rules(".large b { font-size: 60px }");
        const parent = add("", "width:200px");
        const { handle } = fitted("", { parent, html: "A rather <b>bold</b> text" });
        const changes = [
          () => {},
          () => (parent.className = "large"),
          () => (parent.style.width = "600px"),
        ];
        return changes.map((change) => (change(), handle.truncated));
      });
      expect(verdicts).toEqual([false, true, false]);
    });

    test("a child's shadow tree is followed, even if it is defined late", async () => {
      const steps = await tab.run(async () => {
        const element = fitted("width:200px", {
          html: "<user-name></user-name>",
          position: "middle",
        });
        const child = element.querySelector("user-name");
        await painted();
        customElements.define(
          "user-name",
          class extends HTMLElement {
            shadow = this.attachShadow({ mode: "open" }).append(TEXT);
          },
        );
        await painted();
        const long = seen(element);
        child.shadowRoot.firstChild.data = "Anna";
        await painted();
        return [long, seen(element), element.changes];
      });
      expect(steps).toEqual([MIDDLE, "Anna", [true, false]]);
    });

    test("a font that only a child uses may arrive late", async () => {
      const changes = await tab.run(async () => {
        const html = `A <i style="font:16px Late,'Noto Sans'">${"il".repeat(20)}</i>`;
        const element = fitted("width:195px", { html });
        await painted();
        const before = [...element.changes];
        await addFont();
        await painted();
        return [before, element.changes];
      });
      expect(changes).toEqual([[], [true]]);
    });

    test("in a dialog that opens from no size, it is cut as anywhere else", async () => {
      const [first, last, expected] = await tab.run(async () => {
        rules(
          "@keyframes grow { from, 50% { scale: 0 } } dialog { animation: grow .2s; color: red }",
        );
        const make = (parent) =>
          [1, 2].map((lines) =>
            fitted("width:200px", {
              parent,
              lines,
              html: `<b>${TEXT}</b><button slot=more>+</button>`,
            }),
          );
        const dialog = add("", "", "dialog");
        const [inside, outside] = [make(dialog), make(document.body)];
        await painted();
        dialog.showModal();
        const first = inside.map(({ handle }) => handle.truncated);
        await settled();
        return [first, inside.map(seen), outside.map(seen)];
      });
      expect([first, last]).toEqual([[true, true], expected]);
      expect(last[1]).toMatch(/…\+$/);
    });

    test("an empty title, or one that is set later, ends our tooltip", async () => {
      const tooltips = await tab.run(async () => {
        const element = fitted("width:100px");
        const tooltips = [];
        for (const title of [null, "Own", "", null]) {
          if (title === null) element.removeAttribute("title");
          else element.title = title;
          await painted();
          tooltips.push(tooltipOf(element));
        }
        return tooltips;
      });
      expect(tooltips).toEqual([TEXT, "Own", "", TEXT]);
    });

    test("an inline element can be hidden by a class", async () => {
      const shown = await tab.run(async () => {
        rules(".name { display: inline } .gone { display: none }");
        const element = fitted("", { text: "Anna" });
        const shown = [];
        for (const className of ["name", "name gone", "name"]) {
          element.className = className;
          await painted();
          shown.push(seen(element));
        }
        return shown;
      });
      expect(shown).toEqual(["Anna", "", "Anna"]);
    });

    test("fitted while detached, it is cut once it is in a shadow root", async () => {
      const cut = await tab.run(async () => {
        const parent = document.createElement("div");
        const element = fitted("width:200px", { parent, position: "middle" });
        await painted();
        await painted();
        add("").attachShadow({ mode: "open" }).append(parent);
        await eventually(() => element.changes.length);
        return seen(element);
      });
      expect(cut).toEqual(MIDDLE);
    });

    test("far from the screen, it follows a class when it comes near or is asked", async () => {
      const result = await tab.run(async () => {
        rules(".on b { color: blue; font-size: 40px }");
        const html = "A rather <b>bold</b> text";
        const make = () => fitted("width:150px", { html, position: "start" });
        const elements = Array.from({ length: 200 }, make);
        const before = elements.some(({ handle }) => handle.truncated);
        await painted();
        document.body.className = "on";
        await painted();
        const last = elements.at(-1);
        const heard = [elements[0].changes.length, last.changes.length];
        last.scrollIntoView();
        await eventually(() => last.changes.length);
        return [before, heard, looksOf(last, "d").color, elements[100].handle.truncated];
      });
      expect(result).toEqual([false, [1, 0], BLUE, true]);
    });

    test("an idle page does no work, nor does a change that reaches no element", async () => {
      const calls = await tab.run(async () => {
        rules(
          "@keyframes turn { to { rotate: 1turn } } u { display: inline-block; animation: turn 1s infinite }",
        );
        rules(".marked::after { content: '*' }");
        const other = add("Other");
        const parent = add("");
        for (let index = 0; index < 40; index++) {
          const html = [TEXT, `<u>|</u><a href=#>${TEXT}</a>`][index % 2];
          const style = `width:200px;font-size:10px;${index % 5 ? "" : "display:inline"}`;
          fitted(style, { parent, html, position: "middle" }).className = "marked";
        }
        parent.after(other);
        for (let frame = 0; frame < 9; frame++) await painted();
        let calls = 0;
        const { getComputedStyle, requestAnimationFrame } = window;
        window.getComputedStyle = (...given) => (calls++, getComputedStyle(...given));
        window.requestAnimationFrame = (callback) => (calls++, requestAnimationFrame(callback));
        for (let frame = 0; frame < 9; frame++) {
          if (frame > 4) other.classList.toggle("on");
          await new Promise((resolve) => requestAnimationFrame(resolve));
        }
        return calls;
      });
      expect(calls).toBe(0);
    });
  });
});
