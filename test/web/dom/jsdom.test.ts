// @vitest-environment jsdom
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  clampElement,
  defineEllipsisElement,
  ellipsizeElement,
} from "../../../src/web/dom/index.js";

const HTML = 'All <a href="#">human</a> beings<button slot="more">more</button>';

class Unobservant {
  observe() {}
  unobserve() {}
}

afterEach(() => vi.unstubAllGlobals());

// Applications' tests often supply an observer that does nothing.
describe.each([undefined, Unobservant])("with %o for ResizeObserver", (observer) => {
  async function errorsDuring(action) {
    vi.stubGlobal("ResizeObserver", observer);
    const errors = [];
    addEventListener("error", ({ error }) => errors.push(error));
    action();
    await new Promise(requestAnimationFrame);
    return errors;
  }

  test("the custom element keeps its text whole", async () => {
    const errors = await errorsDuring(() => {
      defineEllipsisElement();
      document.body.innerHTML = `<istring-ellipsis position=middle>${HTML}</istring-ellipsis>`;
      document.body.firstChild.lines = 2;
    });
    const { innerHTML, truncated, lines } = document.body.firstChild;
    expect([errors, innerHTML, truncated, lines]).toEqual([[], HTML, false, 2]);
  });

  test("ellipsizeElement keeps its text whole, and gives its children back", async () => {
    const element = Object.assign(document.createElement("p"), { innerHTML: HTML });
    let handle;
    const errors = await errorsDuring(() => {
      handle = ellipsizeElement(document.body.appendChild(element), { position: "middle" });
      handle.expanded = true;
      handle.update();
    });
    expect([errors, element.textContent, handle.truncated]).toEqual([
      [],
      "All human beingsmore",
      false,
    ]);
    handle.destroy();
    expect(element.innerHTML).toBe(HTML);
  });

  test.each([false, true])("clampElement cuts nothing, with expanded %s", async (expanded) => {
    const element = Object.assign(document.createElement("p"), { innerHTML: HTML });
    let handle;
    const errors = await errorsDuring(() => {
      handle = clampElement(document.body.appendChild(element), { lines: 2, expanded });
    });
    expect([errors, handle.truncated]).toEqual([[], false]);
    handle.destroy();
    expect(element.outerHTML).toBe(`<p>${HTML}</p>`);
  });
});

test.each([
  [[null], "element must be an element, not null"],
  [[document.body, 2], "options must be an object, not 2"],
  [[document.body, { lines: 1.5 }], "lines must be a whole number from 1, not 1.5"],
  [[document.body, { expanded: "yes" }], 'expanded must be true or false, not "yes"'],
])("clampElement refuses a bad argument: %#", (given, message) => {
  expect(() => clampElement(...given)).toThrow(message);
  expect(document.body.hasAttribute("style")).toBe(false);
});

test.each([
  [{ lines: 0 }, "lines must be a whole number from 1"],
  [{ expanded: "yes" }, "expanded must be true or false"],
  [{ keepExtension: 1 }, "keepExtension must be true or false"],
])("%j is refused, and the element is left as it was", (options, message) => {
  const element = Object.assign(document.createElement("p"), { innerHTML: HTML });
  expect(() => ellipsizeElement(element, options)).toThrow(message);
  expect(element.innerHTML).toBe(HTML);
});
