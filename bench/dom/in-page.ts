import { ellipsizeElement } from "istring/dom";
import shave from "shave";

export type Library = keyof typeof LIBRARIES;

export interface Outcome {
  milliseconds: number;
  /** Elements that are taller than they were allowed to be, or that were not cut. */
  wrong: number;
}

const LINE_HEIGHT = 24;

const LIBRARIES = {
  istring(elements: HTMLElement[], lines: number): void {
    const handles = elements.map((element) => ellipsizeElement(element, { lines }));
    // Reading it does now what would be done before the paint.
    void handles[0].truncated;
  },
  shave(_elements: HTMLElement[], lines: number): void {
    shave("p", lines * LINE_HEIGHT);
  },
};

function prepare(texts: string[]): void {
  const paragraphs = texts.map((text, index) => {
    const paragraph = document.createElement("p");
    paragraph.style.cssText = `width:${200 + (index % 100)}px;font:16px/${LINE_HEIGHT}px 'Noto Sans'`;
    paragraph.textContent = text;
    return paragraph;
  });
  document.body.replaceChildren(...paragraphs);
  void document.body.offsetHeight;
}

/** From the call until the page is laid out with the result. */
function run(library: Library, lines: number): Outcome {
  const elements = Array.from(document.querySelectorAll("p"));
  const start = performance.now();
  LIBRARIES[library](elements, lines);
  void document.body.offsetHeight;
  const milliseconds = performance.now() - start;
  const isWrong = ({ offsetHeight, textContent }: HTMLElement): boolean =>
    offsetHeight > lines * LINE_HEIGHT || !textContent.includes("…");
  return { milliseconds, wrong: elements.filter(isWrong).length };
}

export type PageApi = typeof api;
const api = { prepare, run };
Object.assign(globalThis, api);
