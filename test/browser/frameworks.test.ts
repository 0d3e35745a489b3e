import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { manualExample } from "../web/dom/manual.js";
import { BODY, HEAD, inEachEngine } from "./support.js";

const VUE_FLAGS = ["OPTIONS_API", "PROD_DEVTOOLS", "PROD_HYDRATION_MISMATCH_DETAILS"];
const CUT = expect.stringMatching(/^All.*…More$/);

/** The manual's example as a script, which leaves what is imported in `extras` on `window`. */
function bundle(framework, extras) {
  const contents = `${manualExample(framework)}; ${extras}`;
  return buildSync({
    stdin: { contents, loader: "tsx", resolveDir: "." },
    jsx: "automatic",
    jsxImportSource: framework.toLowerCase(),
    define: Object.fromEntries(VUE_FLAGS.map((flag) => [`__VUE_${flag}__`, "false"])),
    bundle: true,
    write: false,
  }).outputFiles[0].text;
}

const review = (text) =>
  createElement(
    "istring-ellipsis",
    { lines: 2, expanded: false, className: "short" },
    text,
    createElement("button", { slot: "more", "aria-expanded": false }, "More"),
  );

const element = (attributes, content = TEXT + TEXT) =>
  `<istring-ellipsis ${attributes}>${content}</istring-ellipsis>`;

const SERVED = [
  element(""),
  element("", "Short"),
  element("position=middle style=padding:9px"),
  element("lines=2"),
  element("lines=3 boundary=word", `${TEXT + TEXT}<a slot=more href=#>more</a>`),
  element("lines=2 expanded", `${TEXT}<a slot=more href=#>less</a>`),
  element("", "Main Street<br>Zurich"),
  element("hidden"),
  `<div style=display:flex>${element("")}<b>OK</b></div>`,
  `<table><tr><td>${element("")}<td><b>OK</b></table>`,
];

const page = (content) =>
  `${HEAD}<link rel=stylesheet href=ellipsis.css><script src=in-page.js></script>${BODY}<main style=width:200px>${content}</main>`;

const files = () => ({
  "react.js": bundle(
    "React",
    `import * as React from "react"; import * as client from "react-dom/client";
    Object.assign(window, client, { React, Review });`,
  ),
  "vue.js": bundle("Vue", `import * as Vue from "vue"; Object.assign(window, { Vue, FileName });`),
  "ellipsis.css": readFileSync(createRequire(import.meta.url).resolve("istring/dom/ellipsis.css")),
  "served.html": page(SERVED.join("")),
  "review.html": page(renderToString(review(TEXT + TEXT))),
});

/** Loads a script, and makes a warning on the console an error. It runs in the page. */
function load(src) {
  console.error = console.warn = (...parts) => errors.push(parts.join(" "));
  return new Promise((onload) =>
    document.head.append(Object.assign(document.createElement("script"), { src, onload })),
  ).then(() => {});
}

inEachEngine((tab) => {
  test("with the stylesheet, served elements have their final places before any script", async () => {
    await tab.goto(`${tab.url}served.html`);
    const [before, after, cut] = await tab.run(async () => {
      const places = () =>
        Array.from(document.querySelectorAll("istring-ellipsis, b"), (element) => {
          const { x, y, width, height } = element.getBoundingClientRect();
          return [x, y, width, height].map(Math.round).join();
        });
      await painted();
      const before = places();
      defineEllipsisElement();
      await painted();
      await painted();
      return [before, places(), document.querySelectorAll("[truncated]").length];
    });
    expect(after).toEqual(before);
    expect(cut).toBe(8);
  });

  test("React hydrates an element that is cut already, with no mismatch", async () => {
    await tab.goto(`${tab.url}review.html`);
    await tab.run(load, "react.js");
    const steps = await tab.run(async (text) => {
      const element = document.querySelector("istring-ellipsis");
      await painted();
      const steps = [element.matches("[truncated]"), seen(element)];
      let isHydrated = false;
      function App() {
        React.useEffect(() => void (isHydrated = true));
        return React.createElement(Review, { text });
      }
      hydrateRoot(element.parentNode, React.createElement(App), {
        onRecoverableError: console.error,
      });
      await eventually(() => isHydrated);
      element.querySelector("button").click();
      await eventually(() => element.expanded);
      await painted();
      steps.push(seen(element), element.isConnected);
      for (const width of [2000, 200]) {
        element.style.width = `${width}px`;
        await painted();
      }
      return [...steps, await eventually(() => element.className === "long")];
    }, TEXT + TEXT);
    expect(steps).toEqual([true, CUT, `${TEXT + TEXT}Less`, true, true]);
  });

  test("React renders, updates and removes the manual's example", async () => {
    await tab.run(load, "react.js");
    const steps = await tab.run(async () => {
      const container = add("", "width:150px");
      const root = createRoot(container);
      const steps = [];
      for (const text of [TEXT, "Hi", TEXT]) {
        root.render(
          React.createElement(React.StrictMode, {}, React.createElement(Review, { text })),
        );
        await eventually(
          () => container.firstChild?.className === (text === TEXT ? "long" : "short"),
        );
        await painted();
        steps.push([seen(container), container.firstChild.className, container.textContent]);
      }
      root.unmount();
      return [...steps, container.innerHTML];
    });
    const long = [CUT, "long", `${TEXT}More`];
    expect(steps).toEqual([long, ["Hi", "short", "HiMore"], long, ""]);
  });

  test("Vue renders the manual's example, and may clear a property", async () => {
    await tab.run(load, "vue.js");
    const steps = await tab.run(async () => {
      const container = add("", "width:150px");
      const steps = [];
      for (const props of [
        { name: `${TEXT}.numbers`, lines: 2, boundary: "word" },
        { name: "a.txt" },
      ]) {
        Vue.render(Vue.h(FileName, props), container);
        await painted();
        steps.push([seen(container), container.firstChild.className]);
      }
      return steps;
    });
    expect(steps).toEqual([
      [expect.stringMatching(/^All.*….*\.numbers$/), "cut"],
      ["a.txt", ""],
    ]);
  });
}, files);
