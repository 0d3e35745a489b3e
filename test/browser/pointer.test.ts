// Under the pointer, a cut that script made behaves as the real children would.
import { expect, test } from "vitest";
import { forEachKind, inEachEngine } from "./support.js";

const BLUE = "rgb(0, 0, 255)";
const AWAY = [600, 400];

inEachEngine((tab) => {
  /** Fits markup in the middle, and gives the place of its "@". */
  const show = (html, options) =>
    tab.run(
      async (options) => {
        window.element = fitted("width:200px;margin:20px", { position: "middle", ...options });
        window.child = element.querySelector("#child");
        window.field = add("", "", "textarea");
        await painted();
        return placeOf(element, "@");
      },
      { html, ...options },
    );

  async function copied() {
    await tab.press("Control", "c");
    await tab.run(() => field.focus());
    await tab.press("Control", "v");
    return expect.poll(() => tab.run(() => field.value.trim()), { timeout: 10_000 });
  }

  forEachKind(tab, () => {
    test.each([
      ["a link in the head", `<a id=child href=#>@ link</a> ${TEXT}`, 1],
      ["a link in the tail", `${TEXT} <a id=child href=#>a <b>@</b></a>`, 1],
      ["a link on a line that CSS hides", `${TEXT} ${TEXT} <a id=child href=#>@ link</a>`, 2],
      ["a link around all", `<a id=child href=#>${TEXT} @</a>`, 1],
      ["a plain element", `${TEXT} <span id=child>so <i>much</i> @</span>`, 1],
    ])("%s is entered, hovered and left", async (_, html, lines) => {
      await tab.hover(AWAY);
      const place = await show(html, { lines });
      await tab.run(() => {
        rules("#child { color: red } #child:hover { color: blue; font-weight: 500 }");
        window.heard = [];
        for (const type of ["mouseenter", "mouseleave"]) {
          child.addEventListener(type, ({ isTrusted }) => heard.push(isTrusted && type));
        }
        return painted();
      });
      const state = () =>
        tab.run(async () => {
          await settled();
          return [looksOf(element, "@").color, heard];
        });
      await tab.hover(place);
      expect(await state()).toEqual([BLUE, ["mouseenter"]]);
      await tab.hover(AWAY);
      expect(await state()).toEqual(["rgb(255, 0, 0)", ["mouseenter", "mouseleave"]]);
    });

    test("a hovered ancestor recolours a child", async () => {
      await tab.hover(AWAY);
      await show(`<i>@</i> ${TEXT}`);
      await tab.run(() => painted(void rules("body:hover i { color: blue }")));
      await tab.hover([400, 30]);
      expect(await tab.run(async () => (await painted(), looksOf(element, "@").color))).toBe(BLUE);
    });

    test("a click gives the focus to the real link, and the cut stays", async () => {
      await tab.drag(await show(`${TEXT} <a id=child href=#there>@</a>`));
      await tab.hover(AWAY);
      const result = await tab.run(async () => {
        element.style.width = "210px";
        await settled();
        return [location.hash, linesOf(element)];
      });
      expect(result).toEqual(["#there", 1]);
      await tab.run(() => void (child.onclick = (event) => event.preventDefault()));
      await tab.drag(await tab.run(() => placeOf(element, "@")));
      await tab.hover(AWAY);
      const focus = await tab.run(async () => {
        element.style.width = "200px";
        await settled();
        return [document.activeElement === child, linesOf(element)];
      });
      expect(focus).toEqual([true, 1]);
    });

    test("a checkbox toggles once, and is seen to", async () => {
      const [x, y] = await show(`${TEXT} <label>@<input id=child type=checkbox></label>`);
      const states = [];
      for (const place of [
        [x + 18, y],
        [x, y],
        [x + 18, y],
      ]) {
        await tab.drag(place);
        states.push(
          await tab.run(async () => {
            await settled();
            const shown = (element.shadowRoot ?? element).querySelector("[aria-hidden] input");
            return [child.checked, shown.checked];
          }),
        );
      }
      expect(states).toEqual([true, false, true].map((isChecked) => [isChecked, isChecked]));
    });

    test("a popover among the children opens, and can be clicked", async () => {
      const menu =
        "<div id=menu popover><button id=child onclick='this.value=1'>Item</button></div>";
      await tab.drag(await show(`${TEXT} <button popovertarget=menu>@</button>${menu}`));
      await tab.drag(await tab.run(async () => (await settled(), placeOf(child, "t"))));
      const result = await tab.run(async () => {
        await settled();
        return [child.value, child.parentNode.matches(":popover-open"), linesOf(element)];
      });
      expect(result).toEqual(["1", true, 1]);
    });

    test.each([
      ["plain text", "$"],
      ["markup", "<i>$</i>"],
    ])("a triple click on %s copies the whole file name", async (_, markup) => {
      // The clipboard outlives a test, so each has a text of its own.
      const name = `@${performance.now()} annual report of the whole-department-final.pdf`;
      await tab.click(await show(markup.replace("$", name)), 3);
      await (await copied()).toBe(name);
    });

    test("a selection can begin inside markup", async () => {
      const text = `@${performance.now()} ${TEXT}`;
      const [x, y] = await show(`<i>${text}</i>`);
      await tab.hover([x - 5, y]);
      await tab.drag([x - 5, y], [230, y]);
      await (await copied()).toBe(text);
    });

    test("copying all gives the whole of cuts that are far from the screen", async () => {
      const text = `${performance.now()} ${TEXT}`;
      await tab.run((text) => {
        const make = () => fitted("width:200px", { text, position: "middle" });
        add("Files");
        window.field = add("", "", "textarea");
        const elements = Array.from({ length: 80 }, make);
        add("The end");
        return elements.every(({ handle }) => handle.truncated);
      }, text);
      await tab.drag([10, 10]);
      await tab.press("Control", "a");
      await (await copied()).toSatisfy((all) => all.split(text).length === 81);
    });
  });
});
