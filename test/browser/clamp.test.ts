import { expect, test } from "vitest";
import { inEachEngine } from "./support.js";

inEachEngine((tab) => {
  test.each([1, 2, 3])("clampElement agrees with a count of lines, at %d", async (lines) => {
    const { faults, cut } = await tab.run((lines) => {
      const styles = [
        "",
        "line-height:1",
        "line-height:.8",
        "direction:rtl",
        "padding:0 9px;zoom:1.25",
      ];
      const contents = [
        TEXT,
        `<p style=margin:0>${TEXT}</p>`,
        `A <sup>1</sup> <b>${TEXT}</b>`,
        "A<br>B",
      ];
      const cases = styles.flatMap((style) =>
        contents.flatMap((innerHTML) =>
          [130, 200, 300, 600].map((width) => {
            const make = () => Object.assign(add("", `width:${width}px;${style}`), { innerHTML });
            const [judge, element, open] = [make(), make(), make()];
            judge.style.lineHeight = "100px";
            const handles = [
              clampElement(element, { lines }),
              clampElement(open, { lines, expanded: true }),
            ];
            return { judge, element, handles };
          }),
        ),
      );
      const faults = cases.filter(({ judge, handles }) =>
        handles.some(({ truncated }) => truncated !== judge.offsetHeight > 100 * (lines + 0.5)),
      );
      const cut = cases.filter(({ handles }) => handles[0].truncated).length;
      return { faults: faults.map(({ element }) => element.outerHTML), cut };
    }, lines);
    expect([faults, cut > 10, cut < 70]).toEqual([[], true, true]);
  });

  test("clampElement knows of a text that is a fraction of a pixel too long", async () => {
    const verdicts = await tab.run(() => {
      const { width } = add("Just too long", "width:max-content").getBoundingClientRect();
      return [0.02, -0.3].map(
        (spare) => clampElement(add("Just too long", `width:${width + spare}px`)).truncated,
      );
    });
    expect(verdicts).toEqual([false, true]);
  });

  test("clampElement knows that one long word would be cut, while it is expanded", async () => {
    const verdicts = await tab.run(() =>
      [false, true].map(
        (expanded) => clampElement(add("m".repeat(40), "width:200px"), { expanded }).truncated,
      ),
    );
    expect(verdicts).toEqual([true, true]);
  });

  test("clampElement tells of changes of width, content and class, and expands", async () => {
    const steps = await tab.run(async () => {
      rules(".large, .loud p { font-size: 36px }");
      const parent = add("", "width:200px;line-height:24px");
      const element = add(TEXT, "margin:0", "p", parent);
      const heard = [];
      const handle = clampElement(element, { lines: 2, onChange: (cut) => heard.push(cut) });
      const steps = [];
      for (const change of [
        () => {},
        () => (handle.expanded = true),
        () => (handle.expanded = false),
        () => (parent.style.width = "500px"),
        () => (element.className = "large"),
        () => (element.firstChild.data = TEXT.slice(0, 40)),
        () => (element.firstChild.data = TEXT),
        () => (element.className = ""),
        () => handle.update((parent.className = "loud")),
      ]) {
        change();
        await settled();
        steps.push([heard.splice(0), element.offsetHeight / 24]);
      }
      return steps;
    });
    const [cut, whole] = [[true], [false]];
    expect(steps).toEqual([
      [cut, 2],
      [[], 3],
      [[], 2],
      [whole, 1],
      [cut, 2],
      [whole, 2],
      [cut, 2],
      [whole, 1],
      [cut, 2],
    ]);
  });

  test("clampElement follows a font that is still loading", async () => {
    const heard = await tab.run(async () => {
      rules("@font-face { font-family: Late; src: url(serif.ttf); font-display: swap }");
      const heard = [];
      const element = add("il".repeat(22), "width:200px;font:16px/24px Late,'Noto Sans'");
      clampElement(element, { onChange: (cut) => heard.push(cut) });
      await eventually(() => heard.length);
      return heard;
    });
    expect(heard).toEqual([true]);
  });

  test("clampElement shows nothing that the page hides", async () => {
    const heights = await tab.run(async () => {
      const element = Object.assign(add(TEXT, "width:200px;line-height:24px"), { hidden: true });
      clampElement(element, { lines: 2 });
      const heights = [];
      for (const change of [
        () => {},
        () => (element.hidden = false),
        () => (element.hidden = true),
        () => (element.hidden = false),
        () => (element.style.display = "none"),
        () => (element.style.display = ""),
      ]) {
        change();
        await painted();
        heights.push(element.offsetHeight);
      }
      return heights;
    });
    expect(heights).toEqual([0, 48, 0, 48, 0, 48]);
  });

  test("clampElement touches no child, and destroy restores the element", async () => {
    const result = await tab.run(async () => {
      const element = add(TEXT, "width: 200px; overflow: auto !important;");
      const before = element.outerHTML;
      const heard = [];
      const first = clampElement(element, { onChange: () => heard.push("first") });
      const second = clampElement(element, { lines: 2, onChange: () => heard.push("second") });
      first.destroy();
      await painted();
      const whileClamped = [first.truncated, second.truncated, element.innerHTML, linesOf(element)];
      second.destroy();
      second.expanded = false;
      await painted();
      return [whileClamped, element.outerHTML === before, heard];
    });
    expect(result).toEqual([[false, true, TEXT, 2], true, ["second"]]);
  });

  test("a listener of clampElement may throw or resize, and the others still hear", async () => {
    const result = await tab.run(async () => {
      const heard = [];
      const [failing, growing] = [0, 1].map(() => add(TEXT, "width:200px"));
      clampElement(failing, { onChange: () => core.measure(7) });
      clampElement(growing, {
        onChange: (cut) => heard.push(cut, (growing.style.width = "700px")),
      });
      await eventually(() => heard.length > 2);
      return [heard.filter((one) => one !== "700px"), errors.splice(0).length];
    });
    expect(result).toEqual([[true, false], 1]);
  });

  if (tab.name !== "chromium") return;
  test("clampElement keeps no removed element alive", async () => {
    await tab.run(async () => {
      window.references = Array.from({ length: 50 }, () => new WeakRef(add(TEXT, "width:200px")));
      for (const reference of references) clampElement(reference.deref(), { onChange() {} });
      await settled();
      document.body.replaceChildren();
      await settled();
    });
    await tab.devTools("HeapProfiler.collectGarbage");
    expect(await tab.run(() => references.filter((one) => one.deref()).length)).toBe(0);
  });
});
