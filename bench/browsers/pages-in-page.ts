import { layoutNextLine, prepareWithSegments } from "@chenglou/pretext";
import {
  clampElement,
  defineEllipsisElement,
  ellipsizeElement,
  type EllipsisElement,
} from "istring/dom";
import shave from "shave";

export type Contender = keyof typeof CONTENDERS;

export type Change = keyof typeof CHANGES;

export interface Task {
  count: number;
  lines: number;
}

/** In milliseconds. */
export interface Timing {
  /** From the call until the page is laid out with the result. */
  laidOut: number;
  /** That, and all that the browser does for the next two frames: observers and painting too. */
  painted: number;
}

const FONT = "16px 'Noto Sans'";
const LINE_HEIGHT = 24;

let texts: string[] = [];

const widthOf = (index: number): number => 200 + (index % 100);

/** Each cuts the paragraphs. Reading `truncated` does now what would be done before the paint. */
const CONTENDERS = {
  css(paragraphs: HTMLElement[], lines: number): void {
    for (const paragraph of paragraphs) paragraph.className = `clamp-${lines}`;
  },
  /** The least that a script can do and know what was cut: it clamps, reads, and marks. */
  measured(paragraphs: HTMLElement[], lines: number): void {
    CONTENDERS.css(paragraphs, lines);
    const areCut = paragraphs.map((paragraph) => paragraph.scrollHeight > paragraph.clientHeight);
    paragraphs.forEach((paragraph, index) => paragraph.toggleAttribute("truncated", areCut[index]));
  },
  end: (paragraphs: HTMLElement[], lines: number) => ours(paragraphs, lines, "end", 0),
  middle: (paragraphs: HTMLElement[], lines: number) => ours(paragraphs, lines, "middle", 0),
  // Asking about the last one leaves none to wait off the screen.
  endAll: (paragraphs: HTMLElement[], lines: number) => ours(paragraphs, lines, "end", -1),
  middleAll: (paragraphs: HTMLElement[], lines: number) => ours(paragraphs, lines, "middle", -1),
  clampRead: (paragraphs: HTMLElement[], lines: number) =>
    readEvery(paragraphs.map((paragraph) => clampElement(paragraph, { lines }))),
  endRead: (paragraphs: HTMLElement[], lines: number) =>
    readEvery(paragraphs.map((paragraph) => ellipsizeElement(paragraph, { lines }))),
  middleRead: (paragraphs: HTMLElement[], lines: number) =>
    readEvery(paragraphs.map((one) => ellipsizeElement(one, { lines, position: "middle" }))),
  shave(paragraphs: HTMLElement[], lines: number): void {
    shave(paragraphs as unknown as NodeList, lines * LINE_HEIGHT);
  },
  /** It only does arithmetic, so it is told the font and the widths, and its result is written. */
  pretext(paragraphs: HTMLElement[], lines: number): void {
    paragraphs.forEach((paragraph, index) => {
      const prepared = prepareWithSegments(paragraph.textContent, FONT);
      let cursor = { segmentIndex: 0, graphemeIndex: 0 };
      let kept = "";
      for (let line = 1; line <= lines; line++) {
        const next = layoutNextLine(prepared, widthOf(index) - (line === lines ? 16 : 0), cursor);
        kept += next?.text ?? "";
        cursor = next?.end ?? cursor;
      }
      paragraph.textContent = `${kept.trimEnd()}…`;
    });
  },
};

interface Page {
  heading: HTMLElement;
  paragraphs: HTMLElement[];
  step: number;
}

const CHANGES = {
  resize({ paragraphs, step }: Page): void {
    paragraphs[0].style.width = `${200 + 7 * step}px`;
  },
  otherClass: ({ heading }: Page) => heading.classList.toggle("marked"),
  paintedClass: ({ heading }: Page) => heading.classList.toggle("red"),
  bodyClass: () => document.body.classList.toggle("marked"),
  nothing(): void {},
};

let handles: { destroy(): void }[] = [];

function ours(all: HTMLElement[], lines: number, position: "end" | "middle", asked: number): void {
  const made = all.map((paragraph) => ellipsizeElement(paragraph, { lines, position }));
  handles = made;
  if (!made.at(asked)?.truncated) throw new Error("istring did not cut");
}

function readEvery(made: { truncated: boolean; destroy(): void }[]): void {
  handles = made;
  if (!made.every(({ truncated }) => truncated)) throw new Error("istring did not cut");
}

/** Resolves with the time from the start of the next frame until it is painted. */
function frame(): Promise<number> {
  return new Promise((resolve) =>
    requestAnimationFrame(() => {
      const start = performance.now();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        resolve(performance.now() - start);
        port1.close();
      };
      port2.postMessage(null);
    }),
  );
}

async function time(action: () => void): Promise<Timing> {
  // Asked for first, it starts the clock before any callback of the contender's.
  const first = frame();
  const start = performance.now();
  action();
  void document.body.offsetHeight;
  const laidOut = performance.now() - start;
  return { laidOut, painted: laidOut + (await first) + (await frame()) };
}

function create(tag: string, count: number): HTMLElement[] {
  return Array.from({ length: count }, (_, index) => {
    const element = document.createElement(tag);
    element.style.width = `${widthOf(index)}px`;
    element.textContent = texts[index % texts.length];
    return element;
  });
}

async function show(elements: HTMLElement[]): Promise<void> {
  for (const handle of handles.splice(0)) handle.destroy();
  document.body.replaceChildren(...elements);
  await frame();
}

function check(elements: HTMLElement[], lines: number, name: string): void {
  const wrong = elements.filter(({ offsetHeight }) => offsetHeight !== lines * LINE_HEIGHT);
  if (wrong.length > elements.length / 10) throw new Error(`${name} left ${wrong.length} wrong`);
}

const api = {
  setTexts(given: string[]): void {
    texts = given;
  },

  setUp(): void {
    defineEllipsisElement();
    const clamp = (lines: number): string =>
      `.clamp-${lines} { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: ${lines}; overflow: hidden }`;
    document.head.appendChild(document.createElement("style")).textContent =
      `html { overflow-y: scroll } body { font: ${FONT}; line-height: ${LINE_HEIGHT}px }
      .red { color: red } p, istring-ellipsis { margin: 1em 0 } ${clamp(1)} ${clamp(2)}`;
  },

  /** Cuts paragraphs that are on the page. */
  async cut({ count, lines, contender }: Task & { contender: Contender }): Promise<Timing> {
    const paragraphs = create("p", count);
    await show(paragraphs);
    const timing = await time(() => CONTENDERS[contender](paragraphs, lines));
    check(paragraphs, lines, contender);
    return timing;
  },

  /** Adds elements to the page: custom ones, or paragraphs that CSS clamps. */
  async render({ count, lines, contender }: Task & { contender: Contender }): Promise<Timing> {
    await show([]);
    return time(() => {
      const elements = create(contender === "css" ? "p" : "istring-ellipsis", count);
      for (const element of elements) {
        if (contender === "css") element.className = `clamp-${lines}`;
        else Object.assign(element, { lines, position: contender });
      }
      document.body.append(...elements);
      void (elements[0] as EllipsisElement).truncated;
    });
  },

  /** The median of the frames in which something changes on a page of cut paragraphs. */
  async change(task: Task & { contender: Contender; change: Change }): Promise<Timing> {
    const paragraphs = create("p", task.count);
    const heading = Object.assign(document.createElement("h1"), { textContent: "Articles" });
    const main = document.createElement("main");
    main.append(...paragraphs);
    await show([heading, main]);
    await time(() => CONTENDERS[task.contender](paragraphs, task.lines));
    const timings: Timing[] = [];
    for (let step = 1; step <= 9; step++) {
      timings.push(await time(() => CHANGES[task.change]({ heading, paragraphs, step })));
    }
    return timings.sort((first, second) => first.painted - second.painted)[4];
  },
};

export type PageApi = typeof api;
Object.assign(globalThis, { api });
