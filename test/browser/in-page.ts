// What the browser tests can use inside the page, as globals.
import * as core from "istring";
import * as dom from "istring/dom";
import * as React from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

/** Resolves after the next frame's layout and resize observers, in the task that follows its paint. */
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function add(text, style = "", tag = "div", parent = document.body) {
  const element = parent.appendChild(document.createElement(tag));
  element.style.cssText = style;
  element.textContent = text;
  return element;
}

/** The text nodes that a reader sees, found without knowing how the library lays them out. */
function seenNodes(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data ? [node] : [];
  const { opacity, visibility, display } = getComputedStyle(node);
  if (opacity === "0" || visibility === "hidden" || display === "none") return [];
  return [...(node.assignedNodes?.() ?? (node.shadowRoot ?? node).childNodes)].flatMap(seenNodes);
}

const seen = (element) =>
  seenNodes(element)
    .map(({ data }) => data)
    .join("");

/** How many lines the visible text takes, and how far it sticks out of the content box. */
function extent(element) {
  const rectangles = seenNodes(element).flatMap((node) => {
    const range = new Range();
    range.selectNodeContents(node);
    return [...range.getClientRects()];
  });
  const { left, right } = element.getBoundingClientRect();
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  const outside = rectangles.flatMap((box) => [
    left + parseFloat(paddingLeft) - box.left,
    box.right - right + parseFloat(paddingRight),
  ]);
  return {
    lines: new Set(rectangles.map(({ top }) => Math.round(top))).size,
    overflow: Math.max(0, ...outside),
  };
}

Object.assign(globalThis, {
  core,
  ...dom,
  React,
  createRoot,
  flushSync,
  painted,
  add,
  seen,
  extent,
});
