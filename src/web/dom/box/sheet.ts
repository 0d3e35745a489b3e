/** A page's rules for `*` must not reach our elements. `all: unset` would do, but is slow. */
const RESET = `
  istring-box, istring-text, istring-gauge, istring-copy, istring-mark, istring-omitted, istring-more,
  istring-item {
    margin: 0; padding: 0; border: 0; background: none; opacity: 1; transition: none;
    font: inherit; color: inherit; letter-spacing: inherit; word-spacing: inherit; visibility: inherit;
  }`;

/**
 * The box is a grid with one column of 100%, which is as wide as the text if there is room. In a
 * flex row or a table it can shrink, but only to the width of its two rows of zero height: the
 * gauge, and `::after`, which holds a short text whole. As a flex item, it shrinks before its
 * neighbours do. The attributes are the flags of `view.ts`.
 */
const BOX = `
  istring-box {
    display: grid; grid-template: auto 0 0 / 100%; align-items: start; unicode-bidi: inherit;
    overflow-x: clip; overflow-wrap: anywhere; break-inside: avoid; flex-shrink: 9999;
  }
  istring-box[vertical] { overflow-x: visible; overflow-y: clip; }
  istring-box[items] { flex-grow: 1; }
  istring-box[open] { break-inside: auto; }
  istring-box[inline] { display: inline-grid; text-indent: 0; max-inline-size: calc(100% - var(--istring-markers)); }
  istring-box[empty] { inline-size: 0; contain: strict; }
  istring-box[short]::after {
    content: attr(short); min-inline-size: var(--istring-least, max-content); block-size: 0; overflow: clip;
    text-indent: 0; visibility: hidden;
  }`;

/** Firefox and WebKit have no `text-overflow` in a clamp, so a single line is a plain block. */
const TEXT = `
  istring-text {
    display: block; grid-area: 1 / 1; min-inline-size: 0; unicode-bidi: inherit;
    overflow-x: clip; text-overflow: ellipsis; text-wrap-mode: nowrap;
  }
  [vertical] > istring-text { overflow-x: visible; overflow-y: clip; }
  istring-box[wraps] > istring-text {
    display: -webkit-box; -webkit-box-orient: vertical; overflow: clip; text-wrap-mode: wrap;
  }
  istring-box[wraps][unclamped] > istring-text { display: block; }
  [wraps][unclamped][copied] > istring-text:not([copy]) {
    max-block-size: calc(var(--istring-lines) * 1lh);
  }
  @media screen {
    istring-text[copy] { text-overflow: clip; }
    istring-box[wraps][loose] > istring-text { overflow-y: visible; }
    istring-box[wraps] > istring-text[copy] { display: block; overflow-y: visible; }
  }
  istring-box[open] > istring-text {
    display: block; max-block-size: none; overflow: visible; text-wrap-mode: wrap;
  }
  istring-box[items][wraps][unclamped] > istring-text:is([copy], *) { display: flex; }
  [items] > * > istring-copy { display: contents; }
  istring-box[empty] > istring-text:not([copy]) { text-wrap-mode: nowrap; }
  @supports not (text-wrap-mode: wrap) {
    istring-text { white-space: nowrap; }
    istring-box:is([wraps], [open]) > istring-text { white-space: normal; }
  }`;

/**
 * The real text lies unseen under its copy, where it still sizes the box and is read by screen
 * readers. Containment and a large negative margin keep the copy from sizing the box. Chromium
 * clips a background to unseen text too, unless that is moved away.
 */
const COPY = `
  istring-box[copied] > istring-text:not([copy]) {
    opacity: 0; pointer-events: none; -webkit-user-select: none; user-select: none;
  }
  istring-box[copied][masks] > istring-text:not([copy]) { position: relative; inset-inline-start: -9999px; }
  istring-box[aimed][wraps] { overflow: clip; }
  istring-box[copied][aimed] > istring-text:not([copy]) {
    overflow: visible; text-overflow: clip; pointer-events: auto; z-index: 1;
  }
  istring-box[copied][aimed][pressed] > istring-text:not([copy]) { -webkit-user-select: text; user-select: text; }
  istring-text[copy] { contain: inline-size; margin-block-end: -9999px; }
  istring-copy { unicode-bidi: isolate; }
  istring-copy [data-istring-last] { display: inline !important }
  istring-copy [data-istring-breaks]::before { content: "\\A"; white-space: pre; }
  istring-mark:not([selectable]) { -webkit-user-select: none; user-select: none; }
  istring-box istring-omitted {
    display: inline-block; inline-size: 0; block-size: 0; contain: layout size; opacity: 0;
    font-size: 0; line-height: 0; letter-spacing: 0; word-spacing: 0; text-indent: 0; white-space: pre;
  }
  istring-more { display: inline-block; margin-inline-start: 0.3em; text-indent: 0; }
  istring-more[hidden] { display: none; }`;

/**
 * The gauge's width follows the box. Its `::before` is a square around a sample of text, so its
 * height follows that sample's width. One `ResizeObserver` entry thus reveals a change of room,
 * font, spacing, `white-space` (by the spaces and the line feed) or direction (by the padding,
 * which only right-to-left text keeps). The gauge is scaled to zero, so that it never makes a page
 * scroll. A nested gauge follows a font that only a child uses.
 */
const GAUGE = `
  istring-box > istring-gauge {
    display: block; align-self: end; contain: inline-size; visibility: hidden; scale: 0; transform-origin: 0 100%;
  }
  istring-box:not([short]) > istring-gauge { min-inline-size: 2.5em; inline-size: calc(100% + 2.5em); }
  istring-gauge::before {
    content: "i   i\\A i" attr(sample); display: block; inline-size: max-content; min-block-size: 0;
    aspect-ratio: 1; box-sizing: border-box; padding-left: 1px; padding-inline-start: 0;
  }`;

/** A dialog or a popover in the hidden real text must still take the pointer and be selectable. */
const TOP_LAYER = `
  :where(istring-ellipsis, istring-text) :where(dialog, [popover]) {
    pointer-events: auto; -webkit-user-select: text; user-select: text;
  }`;

const HOST = `
  :host { display: block }
  :host([hidden]) { display: none !important }`;

/** Where a box is: among a page's elements, or alone in the custom element's shadow tree. */
type TreeKind = "page" | "shadow";

const sheets = new WeakMap<Document, Partial<Record<TreeKind, CSSStyleSheet>>>();

/** Styles the boxes in a node's tree. No Content Security Policy blocks a constructed sheet. */
export function adoptSheet(node: Node, kind: TreeKind): void {
  const document = node.ownerDocument as Document;
  const root = node.getRootNode() as Partial<DocumentOrShadowRoot>;
  const adopted = root.adoptedStyleSheets ?? document.adoptedStyleSheets;
  if (!adopted || !document.defaultView) return;

  const own = sheets.get(document) ?? {};
  if (!own[kind]) {
    const rules = BOX + TEXT + COPY + GAUGE;
    own[kind] = new document.defaultView.CSSStyleSheet();
    own[kind].replaceSync(
      kind === "page" ? makeImportant(RESET + rules) + TOP_LAYER : rules + HOST,
    );
    sheets.set(document, own);
  }
  if (!adopted.includes(own[kind])) adopted.push(own[kind]);
}

/**
 * Makes the rules win over the page's. A declaration that is already important must have no
 * semicolon.
 */
function makeImportant(rules: string): string {
  return rules.replaceAll(";", " !important;");
}
