import { expect, test } from "vitest";
import { forEachKind, inEachEngine } from "./support.js";

const MIDDLE = expect.stringMatching(/^All.*….*ghts$/);
const START_OF_TEXT = expect.toSatisfy(
  (text) => text.length > 3 && text !== TEXT && TEXT.startsWith(text),
);

inEachEngine((tab) => {
  forEachKind(tab, () => {
    test.each([
      ["end", START_OF_TEXT],
      ["middle", MIDDLE],
    ])("a cut at the %s follows resizes, and widening restores the text", async (position, cut) => {
      const steps = await tab.run(async (position) => {
        const element = fitted("width:100px", { position });
        const steps = [];
        for (const width of [100, 200, 700, 100]) {
          element.style.width = `${width}px`;
          await painted();
          steps.push(seen(element));
        }
        return [...steps, element.changes];
      }, position);
      expect(steps).toEqual([cut, cut, TEXT, steps[0], [true, false, true]]);
      expect(steps[1].length).toBeGreaterThan(steps[0].length);
    });

    test("is fitted before the paint, even when it is made or changed in a frame", async () => {
      const frames = await tab.run(async () => {
        let element;
        const inFrame = (change) =>
          new Promise((resolve) =>
            requestAnimationFrame(async () => {
              await change();
              // Observers run in the order of their creation, so this one has the last word.
              const last = new ResizeObserver(() => resolve(seen(element), last.disconnect()));
              last.observe(document.documentElement);
            }),
          );
        return [
          await inFrame(() => (element = fitted("width:100px", { position: "middle" }))),
          await inFrame(() => setText(element, TEXT.slice(4))),
        ];
      });
      expect(frames).toEqual([MIDDLE, expect.stringMatching(/^hum.*….*ts$/)]);
    });

    test("a hidden element is fitted when it is shown", async () => {
      const result = await tab.run(async () => {
        const parent = add("", "display:none");
        const element = fitted("width:100px", { parent, position: "middle" });
        await painted();
        const before = [...element.changes];
        parent.style.display = "";
        await painted();
        return [before, seen(element), element.changes];
      });
      expect(result).toEqual([[], MIDDLE, [true]]);
    });

    test("markup in the text or the ellipsis stays text", async () => {
      const result = await tab.run(async () => {
        const element = fitted("width:400px", { ellipsis: "<img>" });
        setText(element, "<img src=x onerror=errors.push('ran')>".repeat(3));
        await painted();
        return [seen(element), (element.shadowRoot ?? element).querySelectorAll("img").length];
      });
      expect(result).toEqual([expect.stringMatching(/^<img src=x onerror=.*<img>$/), 0]);
    });

    test("keeps an extension, whole words, and as much as it can of a tiny box", async () => {
      const result = await tab.run(async () => {
        const elements = [
          fitted("width:150px", { text: "quarterly-budget-final.numbers", keepExtension: true }),
          fitted("width:150px", { boundary: "word" }),
          fitted("width:30px", { ellipsis: " [and so on]" }),
          fitted("width:8px", { text: "Mmm", position: "middle" }),
        ];
        await painted();
        return elements.map(seen);
      });
      expect(result).toEqual([
        expect.stringMatching(/^quar.*…\.numbers$/),
        "All human beings…",
        expect.stringMatching(/^All ?h?$/),
        "M",
      ]);
    });

    test("nothing, a novel, and an element that is attached or moved later", async () => {
      const result = await tab.run(async () => {
        const parent = document.createElement("div");
        const late = fitted("width:200px", { parent, position: "middle" });
        const empty = fitted("", { text: "", position: "middle" });
        const novel = fitted("width:200px", {
          text: `${TEXT} `.repeat(3000),
          lines: 2,
          position: "middle",
        });
        await painted();
        document.body.append(parent);
        await eventually(() => late.changes.length);
        const attached = seen(late);
        add("", "font-size:20px").attachShadow({ mode: "open" }).append(parent);
        await painted();
        return [attached, seen(late), empty.handle.truncated, empty.offsetHeight, seen(novel)];
      });
      expect(result).toEqual([MIDDLE, MIDDLE, false, 0, MIDDLE]);
    });

    test("a cut text has a tooltip, unless the element has a title", async () => {
      const tooltips = await tab.run(async () => {
        const elements = [
          fitted("width:100px"),
          fitted("width:100px", { position: "start" }),
          fitted("width:700px"),
          Object.assign(fitted("width:100px"), { title: "Own" }),
        ];
        await painted();
        return elements.map((element) => {
          const hit = (element.shadowRoot ?? document).elementFromPoint(20, element.offsetTop + 9);
          const inner = element.shadowRoot && hit === element ? element.shadowRoot.firstChild : hit;
          return inner.closest("[title]")?.title ?? element.title;
        });
      });
      expect(tooltips).toEqual([TEXT, TEXT, "", "Own"]);
    });

    test("far from the screen it is clamped, and cut when it comes near or is asked", async () => {
      const result = await tab.run(async () => {
        const list = () =>
          Array.from({ length: 300 }, () => fitted("width:100px", { position: "middle" }));
        const elements = list();
        await painted();
        const last = elements.at(-1);
        const waiting = [seen(elements[0]), seen(last), [...last.changes], linesOf(last)];
        last.scrollIntoView();
        await eventually(() => last.changes.length);
        const asked = elements[150];
        return [waiting, seen(last), asked.changes.length, asked.handle.truncated, seen(asked)];
      });
      expect(result).toEqual([[MIDDLE, START_OF_TEXT, [], 1], MIDDLE, 0, true, MIDDLE]);
    });

    // Only Chromium lets a test see its accessibility tree, count its layouts and collect garbage.
    if (tab.name !== "chromium") return;

    test.each(["end", "middle"])("screen readers get a cut at the %s whole, once", async (at) => {
      await tab.run((position) => fitted("width:100px", { position }).handle.truncated, at);
      const { nodes } = await tab.devTools("Accessibility.getFullAXTree");
      const heard = nodes
        .filter(({ ignored, role }) => !ignored && role.value !== "InlineTextBox")
        .flatMap(({ name, description }) => [name?.value, description?.value]);
      expect(heard.filter(Boolean)).toEqual([TEXT]);
    });

    test.each([
      ["end", 2],
      ["middle", 6],
    ])("500 cuts at the %s share at most %d layouts", async (position, most) => {
      await tab.devTools("Performance.enable");
      const layouts = async () =>
        (await tab.devTools("Performance.getMetrics")).metrics.find(
          ({ name }) => name === "LayoutCount",
        ).value;
      await tab.run(() => painted(void (document.documentElement.style.overflow = "hidden")));
      const before = await layouts();
      const isCut = await tab.run(async (position) => {
        let last;
        for (let index = 0; index < 500; index++) last = await fitted("width:200px", { position });
        await painted();
        return last.handle.truncated;
      }, position);
      expect(isCut).toBe(true);
      // Those near the screen are one batch, and those that waited are another.
      expect((await layouts()) - before).toBeLessThanOrEqual(2 * most);
    });

    test("removed elements are not kept alive", async () => {
      await tab.run(async () => {
        const make = () => new WeakRef(fitted("width:100px", { position: "middle" }));
        window.references = Array.from({ length: 100 }, make);
        await painted();
        for (const reference of references.slice(1)) reference.deref().remove();
        await painted();
        await painted();
      });
      await tab.devTools("HeapProfiler.collectGarbage");
      // The one that is still in the page must go on working.
      const result = await tab.run(async () => {
        const alive = references.map((reference) => reference.deref()).filter(Boolean);
        alive[0].style.width = "700px";
        await painted();
        return alive.map(seen);
      });
      expect(result).toEqual([TEXT]);
    });
  });

  test("an element of another document is fitted there", async () => {
    const cut = await tab.run(async () => {
      const frame = add("", "", "iframe");
      await new Promise((onload) => Object.assign(frame, { onload, srcdoc: "<!doctype html>" }));
      const element = add(TEXT, "width:200px", "p", frame.contentDocument.body);
      return [ellipsizeElement(element, { position: "middle" }).truncated, seen(element)];
    });
    expect(cut).toEqual([true, MIDDLE]);
  });

  test("destroy restores the element, with the very same children", async () => {
    const result = await tab.run(async () => {
      const element = add(TEXT, "", "span", add("", "width:200px"));
      add("more", "", "i", element).slot = "more";
      const bold = add("!", "", "b", element);
      const before = element.outerHTML;
      const first = ellipsizeElement(element);
      const second = ellipsizeElement(element, { position: "start" });
      const cut = [first.truncated, second.truncated, seen(element).slice(-7)];
      second.destroy();
      second.update("ignored");
      await painted();
      const html = element.outerHTML.replace(before, "as before");
      return [cut, html, element.lastChild === bold, second.truncated];
    });
    expect(result).toEqual([[false, true, "ts!more"], "as before", true, false]);
  });

  test("the element's own inline styles stay important", async () => {
    const priorities = await tab.run(async () => {
      const parent = add("", "width:200px");
      const item = add(TEXT, "list-style:inside; text-align:right !important", "li", parent);
      const span = add(TEXT, "box-sizing:content-box !important", "span", parent);
      const handles = [item, span].map((element) => ellipsizeElement(element));
      await painted();
      const whileFitted = item.style.getPropertyPriority("text-align");
      for (const handle of handles) handle.destroy();
      return [whileFitted, span.style.getPropertyPriority("box-sizing")];
    });
    expect(priorities).toEqual(["important", "important"]);
  });

  test("update takes new text, or what was put into the element, and destroy keeps it", async () => {
    const steps = await tab.run(() => {
      const element = add("short", "width:100px");
      const handle = ellipsizeElement(element, { position: "middle" });
      const steps = [];
      for (const change of [
        () => {},
        () => (element.textContent = TEXT),
        () => element.append("!"),
      ]) {
        change();
        handle.update();
        steps.push([handle.truncated, seen(element)]);
      }
      handle.update(new core.IString("new"));
      steps.push([handle.truncated, element.textContent]);
      handle.destroy();
      return [...steps, element.innerHTML];
    });
    expect(steps).toEqual([
      [false, "short"],
      [true, MIDDLE],
      [true, expect.stringMatching(/^All.*….*ts!$/)],
      [false, "new"],
      "new",
    ]);
  });

  test("onChange may update, resize or throw, and the other elements are still fitted", async () => {
    const result = await tab.run(async () => {
      const parent = add("", "width:700px");
      const elements = [1, 2, 3].map(() => add(TEXT, "", "div", parent));
      const watch = (element, onChange) =>
        ellipsizeElement(element, { position: "middle", onChange });
      watch(elements[0], () => core.measure(7));
      const handle = watch(elements[1], () => handle.update("short"));
      watch(elements[2], () => (elements[2].style.paddingRight = "90px"));
      await painted();
      parent.style.width = "200px";
      await painted();
      return [elements.map(seen), errors.splice(0)];
    });
    expect(result).toEqual([[MIDDLE, "short", MIDDLE], [expect.stringContaining("not 7")]]);
  });

  test("a bad attribute is reported, and costs none of the good ones", async () => {
    const result = await tab.run(async () => {
      document.body.innerHTML = `<istring-ellipsis lines=3 position=center style=width:100px>${TEXT}`;
      const element = document.body.firstChild;
      defineEllipsisElement();
      const state = () => [element.truncated, linesOf(element), errors.splice(0)];
      const first = state();
      element.setAttribute("lines", "two");
      element.setAttribute("position", "start");
      return [first, state(), seen(element)[0], element.hasAttribute("truncated")];
    });
    expect(result).toEqual([
      [
        true,
        3,
        [expect.stringContaining('position must be one of end, start, middle, not "center"')],
      ],
      [true, 3, [expect.stringContaining('lines must be a whole number from 1, not "two"')]],
      "…",
      true,
    ]);
  });

  test("properties reflect the attributes, even if they were set before the definition", async () => {
    const result = await tab.run(() => {
      const element = Object.assign(add(TEXT, "", "istring-ellipsis"), { lines: 2 });

      defineEllipsisElement();
      const names = ["lines", "position", "boundary", "ellipsis", "keepExtension", "expanded"];
      const values = () => names.map((name) => element[name]);
      const steps = [values()];
      const given = [3, "start", "word", "", true, true];
      names.forEach((name, index) => (element[name] = given[index]));
      steps.push(values(), element.cloneNode().outerHTML);
      for (const name of names) element[name] = undefined;
      return [...steps, values(), element.getAttributeNames()];
    });
    expect(result).toEqual([
      [2, "end", "grapheme", "…", false, false],
      [3, "start", "word", "", true, true],
      '<istring-ellipsis lines="3" position="start" boundary="word" ellipsis="" keep-extension="" expanded=""></istring-ellipsis>',
      [1, "end", "grapheme", "…", false, false],
      [],
    ]);
  });
});
