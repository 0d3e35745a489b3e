import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { usePage } from "./support.js";

const tab = usePage();
const TEXT = "All human beings are born free and equal in dignity and rights";
const CUT = expect.stringMatching(/^All h.*…$/);

describe.each(["ellipsizeElement", "istring-ellipsis"])("%s", (kind) => {
  // `fitted` adds an element, and `setText` changes its text, in this kind's way.
  beforeEach(() =>
    tab.run(
      ([kind, TEXT]) => {
        defineEllipsisElement();
        const fitted = (style, { text = TEXT, parent, ...options } = {}) => {
          const element = add(text, style, kind === "ellipsizeElement" ? "div" : kind, parent);
          element.changes = [];
          if (kind === "ellipsizeElement") {
            element.handle = ellipsizeElement(element, {
              ...options,
              onChange: (cut) => element.changes.push(cut),
            });
          } else {
            for (const [name, value] of Object.entries(options)) element.setAttribute(name, value);
            element.addEventListener("truncatedchange", ({ detail }) =>
              element.changes.push(detail.truncated),
            );
          }
          return element;
        };
        const setText = (element, text) =>
          element.handle ? element.handle.update(text) : (element.firstChild.data = text);
        Object.assign(window, { TEXT, fitted, setText });
      },
      [kind, TEXT],
    ),
  );

  test("follows resizes, and widening restores the text", async () => {
    const steps = await tab.run(async () => {
      const element = fitted("width:100px");
      const steps = [];
      for (const width of [100, 200, 700, 100]) {
        element.style.width = `${width}px`;
        await painted();
        steps.push(seen(element));
      }
      return [...steps, element.changes];
    });
    expect(steps).toEqual([CUT, CUT, TEXT, steps[0], [true, false, true]]);
    expect(steps[1].length).toBeGreaterThan(steps[0].length);
  });

  test("is fitted before the paint, even when it is made or changed in an animation frame", async () => {
    const frames = await tab.run(async () => {
      let element;
      const inFrame = (change) =>
        new Promise((resolve) =>
          requestAnimationFrame(() => {
            change();
            // Observers run in the order of their creation, so this one is the last word before the paint.
            const last = new ResizeObserver(() => resolve(seen(element), last.disconnect()));
            last.observe(document.documentElement);
          }),
        );
      return [
        await inFrame(() => (element = fitted("width:100px"))),
        await inFrame(() => setText(element, TEXT.slice(4))),
      ];
    });
    expect(frames).toEqual([CUT, expect.stringMatching(/^human.*…$/)]);
  });

  test("a hidden element is fitted when it is shown", async () => {
    const result = await tab.run(async () => {
      const parent = add("", "display:none");
      const element = fitted("width:100px", { parent });
      await painted();
      const before = [...element.changes];
      parent.style.display = "";
      await painted();
      return [before, seen(element)];
    });
    expect(result).toEqual([[], CUT]);
  });

  test.each([1, 2])("follows a font that arrives later, on %d lines", async (lines) => {
    const font = readFileSync(
      execFileSync("fc-match", ["-f", "%{file}", "Noto Serif:bold"], { encoding: "utf8" }),
    );
    const [before, after, extent] = await tab.run(
      async ([bytes, lines]) => {
        const element = fitted("width:150px;font:16px/20px Late,'Noto Sans'", {
          lines,
          text: TEXT.replaceAll(" ", ""),
        });
        await painted();
        const before = seen(element);
        document.fonts.add(
          await new FontFace(
            "Late",
            Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0)),
          ).load(),
        );
        await painted();
        return [before, seen(element), window.extent(element)];
      },
      [font.toString("base64"), lines],
    );
    expect(after.length).toBeLessThan(before.length);
    expect(extent).toEqual({ lines, overflow: 0 });
  });

  test("markup in the text or the ellipsis stays text", async () => {
    const result = await tab.run(async () => {
      const markup = "<img src=x onerror=errors.push('ran')>";
      const element = fitted("width:400px", { text: "", ellipsis: "<img>" });
      if (!element.firstChild) element.append("");
      setText(element, markup.repeat(3));
      await painted();
      return [seen(element), (element.shadowRoot ?? element).querySelectorAll("img").length];
    });
    expect(result).toEqual([expect.stringMatching(/^<img src=x onerror=.*<img>$/), 0]);
  });

  test("screen readers get the full text once, and a cut text has a tooltip", async () => {
    const spoken = async () => {
      const { nodes } = await tab.devTools.send("Accessibility.getFullAXTree");
      const heard = nodes.filter(({ ignored, role }) => !ignored && role.value !== "InlineTextBox");
      return heard
        .flatMap(({ name, description }) => [name?.value, description?.value])
        .filter(Boolean);
    };
    const tooltipAt = (width) =>
      tab.run(async (width) => {
        (window.element ??= fitted("")).style.width = `${width}px`;
        await painted();
        return (element.shadowRoot ?? document).elementFromPoint(20, 10).closest("[title]")?.title;
      }, width);
    expect([await tooltipAt(100), await spoken()]).toEqual([TEXT, [TEXT]]);
    expect([await tooltipAt(700), await spoken()]).toEqual([undefined, [TEXT]]);
  });

  test.each([
    ["a flex row", "display:flex;gap:8px", ""],
    ["a grid", "display:grid;grid-template-columns:1fr 1fr auto", ""],
    ["a table", "display:table", "display:table-cell"],
    ["a flex row, as flex containers", "display:flex", "display:flex;align-items:center"],
  ])("in %s it shrinks and grows back, with no styles of its own", async (_, layout, style) => {
    const steps = await tab.run(
      async ([layout, style]) => {
        const parent = add("", layout);
        const elements = [fitted(style, { parent }), fitted(style, { parent, position: "middle" })];
        const button = add("OK", style, "div", parent);
        const steps = [];
        for (const width of [300, 1200, 300]) {
          parent.style.width = `${width}px`;
          await painted();
          steps.push([
            ...elements.map(seen),
            button.getBoundingClientRect().right <= width,
            elements.map(extent),
          ]);
        }
        return steps;
      },
      [layout, style],
    );
    const oneLine = Array(2).fill({ lines: 1, overflow: 0 });
    expect(steps).toEqual([
      [CUT, expect.stringMatching(/^All.*….*rights$/), true, oneLine],
      [TEXT, TEXT, true, oneLine],
      steps[0],
    ]);
  });

  test("an inline element keeps its baseline and stays inside its line", async () => {
    const result = await tab.run(async () => {
      const parent = add("", "width:200px");
      const [short, neighbour] = [
        fitted("display:inline", { parent, text: "x" }),
        add("x", "", "span", parent),
      ];
      const long = fitted("display:inline;padding:0 9px", { parent });
      await painted();
      return [
        short.getBoundingClientRect().top - neighbour.getBoundingClientRect().top,
        seen(long),
        long.offsetWidth,
      ];
    });
    expect(result).toEqual([0, CUT, 200]);
  });

  test("a scroll bar that comes and goes with the fit causes no loop error", async () => {
    const settled = await tab.run(async () => {
      const parent = add("", "height:50px;overflow:auto");
      const element = fitted("line-height:22px", { parent, lines: 2 });
      const settled = [];
      for (const width of [700, 150, 700, 240, 230, 120]) {
        parent.style.width = `${width}px`;
        await painted();
        const first = seen(element);
        await painted();
        settled.push(first === seen(element) && parent.clientWidth === width);
      }
      return settled;
    });
    expect(settled).toEqual(Array(6).fill(true));
  });

  test("transforms and the indentation of markup change nothing, and kept line breaks count", async () => {
    const [plain, ...others] = await tab.run(async () => {
      const elements = [
        fitted("width:100px"),
        fitted("width:100px;transform:scale(0.1) rotate(40deg)"),
        fitted("width:100px", { text: `\n    ${TEXT.replace(" ", "\n   ")}\n` }),
        fitted("height:100px;writing-mode:vertical-rl"),
        fitted("white-space:pre-line", { text: "a\nb\nc", lines: 2 }),
      ];
      await painted();
      return elements.map(seen);
    });
    expect(others).toEqual([plain, plain, plain, "a\nb…"]);
  });

  test("the number of layouts does not grow with the number of elements", async () => {
    await tab.devTools.send("Performance.enable");
    const layouts = async () =>
      (await tab.devTools.send("Performance.getMetrics")).metrics.find(
        ({ name }) => name === "LayoutCount",
      ).value;
    const layoutsFor = async (count) => {
      const before = await layouts();
      await tab.run(async (count) => {
        for (let index = 0; index < count; index++)
          await fitted("width:100px", {
            parent: (window.list ??= add("", "height:9px;overflow:hidden")),
          });
        await painted();
        await painted();
      }, count);
      return (await layouts()) - before;
    };
    const few = await layoutsFor(5);
    expect(few).toBeGreaterThan(2);
    expect(await layoutsFor(500)).toBeLessThanOrEqual(few + 2);
  });

  test("removed elements are not kept alive", async () => {
    await tab.run(async () => {
      window.references = Array.from({ length: 50 }, () => new WeakRef(fitted("width:100px")));
      await painted();
      for (const reference of references.slice(1)) reference.deref().remove();
      await painted();
      await painted();
    });
    await tab.devTools.send("HeapProfiler.collectGarbage");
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

test("destroy restores the element, with the very same children", async () => {
  const result = await tab.run(async (text) => {
    const element = add("", "width:100px").appendChild(document.createElement("span"));
    element.append(text);
    const bold = add("!", "", "b", element);
    const before = element.outerHTML;
    const [first, second] = [
      ellipsizeElement(element),
      ellipsizeElement(element, { position: "start" }),
    ];
    const cut = [first.truncated, second.truncated, seen(element).at(-1)];
    second.destroy();
    second.update("ignored");
    await painted();
    return [
      cut,
      element.outerHTML.replace(before, "as before"),
      element.lastChild === bold,
      second.truncated,
    ];
  }, TEXT);
  expect(result).toEqual([[false, true, "!"], "as before", true, false]);
});

test("update takes new text, or what was put into the element, and destroy keeps it", async () => {
  const steps = await tab.run((text) => {
    const element = add("short", "width:100px");
    const handle = ellipsizeElement(element);
    const steps = [[handle.truncated, seen(element)]];
    element.textContent = text;
    handle.update();
    steps.push([handle.truncated, seen(element)]);
    handle.update(new core.IString("new"));
    steps.push([handle.truncated, element.textContent]);
    handle.destroy();
    return [...steps, element.innerHTML];
  }, TEXT);
  expect(steps).toEqual([[false, "short"], [true, CUT], [false, "new"], "new"]);
});

test("onChange may update, resize or throw, and the other elements are still fitted", async () => {
  const result = await tab.run(async (text) => {
    const parent = add("", "width:700px");
    const elements = [1, 2, 3].map(() => add(text, "", "div", parent));
    ellipsizeElement(elements[0], {
      onChange: () => {
        throw new Error("listener");
      },
    });
    const handle = ellipsizeElement(elements[1], { onChange: () => handle.update("short") });
    ellipsizeElement(elements[2], { onChange: () => (elements[2].style.paddingRight = "90px") });
    await painted();
    parent.style.width = "200px";
    await painted();
    return [elements.map(seen), extent(elements[2]), errors.splice(0)];
  }, TEXT);
  expect(result).toEqual([
    [CUT, "short", CUT],
    { lines: 1, overflow: 0 },
    [expect.stringContaining("listener")],
  ]);
});

test("the custom element follows its attributes, and reports a bad one", async () => {
  const result = await tab.run(async (text) => {
    const element = add(text, "width:100px", "istring-ellipsis");
    element.setAttribute("lines", "two");
    defineEllipsisElement();
    const steps = [[element.truncated, element.hasAttribute("truncated"), errors.splice(0)]];
    for (const [name, value] of Object.entries({
      lines: 2,
      position: "start",
      boundary: "word",
      ellipsis: "[+]",
    }))
      element.setAttribute(name, value);
    await painted();
    steps.push([seen(element), extent(element).lines]);
    element.setAttribute("lines", 9);
    await painted();
    return [...steps, element.hasAttribute("truncated")];
  }, TEXT);
  expect(result).toEqual([
    [true, true, [expect.stringContaining('lines must be a whole number from 1, not "two"')]],
    ["[+]in dignity and rights", 2],
    false,
  ]);
});

test("React renders, updates and removes both kinds", async () => {
  const steps = await tab.run(async (TEXT) => {
    defineEllipsisElement();
    const { createElement: h, StrictMode, useLayoutEffect, useRef } = React;
    function Title({ text }) {
      const ref = useRef(null);
      useLayoutEffect(() => {
        const handle = ellipsizeElement(ref.current);
        handle.update(text);
        return () => handle.destroy();
      }, [text]);
      return h("p", { ref });
    }
    const container = add("", "width:150px");
    const root = createRoot(container);
    const steps = [];
    for (const [text, suffix] of [
      [TEXT, "!"],
      ["Hi", "!"],
      [TEXT, null],
    ]) {
      flushSync(() =>
        root.render(
          h(
            StrictMode,
            null,
            h("istring-ellipsis", { lines: 1 }, text, suffix),
            h(Title, { text }),
          ),
        ),
      );
      await painted();
      steps.push([...[...container.children].map(seen), container.firstChild.innerHTML]);
    }
    root.unmount();
    return [...steps, container.innerHTML];
  }, TEXT);
  expect(steps).toEqual([[CUT, CUT, `${TEXT}!`], ["Hi!", "Hi", "Hi!"], [CUT, CUT, TEXT], ""]);
});
