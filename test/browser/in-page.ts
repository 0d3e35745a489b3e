// What the browser tests can use inside the page, as globals.
import * as core from "istring";
import * as dom from "istring/dom";
import { coloursOf, edgesOfColours, linesOf, looksOf, placeOf, seen, tooltipOf } from "./sight.js";

/** Resolves after the next frame's layout and resize observers, in the task that follows its paint. */
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Resolves with a value once it is true. An intersection is reported at no fixed frame. */
async function eventually(read) {
  for (let frame = 0; frame < 300 && !read(); frame++) await painted();
  return read();
}

function add(text, style = "", tag = "div", parent = document.body) {
  const element = parent.appendChild(document.createElement(tag));
  if (style) element.style.cssText = style;
  element.textContent = text;
  return element;
}

/** Adds an element of `window.kind`. Its `handle` has `truncated` and `expanded`. */
function fitted(style, { text = window.TEXT, html, parent, tag = "div", ...options } = {}) {
  const isCustom = window.kind === "istring-ellipsis";
  const element = add(text, style, isCustom ? window.kind : tag, parent);
  if (html) element.innerHTML = html;
  element.changes = [];
  const onChange = (truncated) => element.changes.push(truncated);
  if (isCustom) {
    dom.defineEllipsisElement();
    element.handle = Object.assign(element, options);
    element.addEventListener("truncatedchange", ({ detail }) => onChange(detail.truncated));
  } else {
    element.handle = dom.ellipsizeElement(element, { ...options, onChange });
  }
  return element;
}

function setText(element, text) {
  if (element.handle === element) element.firstChild.data = text;
  else element.handle.update(text);
}

async function addFont(descriptors) {
  const bytes = await (await fetch("serif.ttf")).arrayBuffer();
  document.fonts.add(await new FontFace("Late", bytes, descriptors).load());
}

/** Adds a style sheet. */
const rules = (css) => add(css, "", "style", document.head);

/** Resolves once every finite animation has ended and the page is painted. */
async function settled() {
  await painted();
  const isFinite = ({ effect }) => effect.getTiming().iterations !== Infinity;
  const running = document.getAnimations().filter(isFinite);
  await Promise.allSettled(running.map(({ finished }) => finished));
  await painted();
  await painted();
}

Object.assign(globalThis, {
  rules,
  settled,
  looksOf,
  coloursOf,
  tooltipOf,
  core,
  ...dom,
  painted,
  eventually,
  add,
  fitted,
  setText,
  addFont,
  seen,
  linesOf,
  placeOf,
  edgesOfColours,
});
