import { IStringError } from "../../base/error.js";
import type { MarkupReader } from "../truncate/markup.js";
import { BLOCK_END } from "./blocks.js";
import type { Element } from "./element.js";
import { readEntity } from "./entities.js";
import { OpenElements } from "./open-elements.js";
import { Rubies } from "./rubies.js";
import { endOfComment, endOfRawText, readTag, type MarkupTag, UNFINISHED } from "./tags.js";
import { Trait } from "./traits.js";

/** Some visible text: a literal stretch of the source, or one character, such as an entity's. */
export interface Run {
  text: string;
  /** Where it is in the visible text. */
  textOffset: number;
  /** Where it is in the source. */
  start: number;
  end: number;
  element: Element | undefined;
}

const NOT_LITERAL = "<&\\0\\t\\n\\f\\r";
/** What ends a literal run. A single space does not, if more literal text follows it. */
const LITERAL_END = new RegExp(`[${NOT_LITERAL}]| (?![^${NOT_LITERAL} ])`, "g");
const TEXTAREA_END = /<\/textarea[\t\n\f\r />]/iy;

/** Finds the text that a browser shows of a fragment, with its default style sheet. */
export class HtmlReader implements MarkupReader {
  readonly open = new OpenElements();
  readonly rubies = new Rubies();
  text = "";
  /** Where the source ends, without a last tag, comment or script that is unfinished. */
  end: number;
  readonly #source: string;
  readonly #visit: ((run: Run) => void) | undefined;
  #offset = 0;
  /** A space that is shown only if visible content follows it on the same line. */
  #pendingSpace: Run | undefined;
  #isAtLineStart = true;
  #isAtBlockStart = false;

  constructor(source: string, visit?: (run: Run) => void) {
    this.#source = source;
    this.#visit = visit;
    this.end = source.length;
  }

  read(length: number): string {
    // A ruby is read to its end, since a cut in its base depends on the readings that follow.
    while (this.#offset < this.end && (this.text.length < length || this.open.innermost?.ruby)) {
      const start = this.#offset;
      const end = this.#readToken(start);
      if (end === UNFINISHED) this.end = start;
      else this.#offset = end;
    }
    return this.text;
  }

  get #isInTextarea(): boolean {
    return this.open.innermost?.tag.name === "textarea" && !this.open.innermost.namespace;
  }

  /** Returns the token's end in the source, as do the methods that it calls. */
  #readToken(start: number): number {
    const source = this.#source;
    const first = source[start];
    if (first === "<") return this.#readMarkup(start) ?? this.#addText(first, start, start + 1);
    if (first === "\0") {
      return this.#isInTextarea ? this.#addText("\ufffd", start, start + 1) : start + 1;
    }
    if (first === "&") {
      const [character, end] = readEntity(source, start);
      return isSpace(character)
        ? this.#addSpace(character, start, end)
        : this.#addText(character, start, end);
    }
    if (!isSpace(first)) {
      LITERAL_END.lastIndex = start;
      const end = LITERAL_END.test(source) ? LITERAL_END.lastIndex - 1 : source.length;
      return this.#addText(source.slice(start, end), start, end);
    }
    if (this.open.innermost?.isPreformatted) {
      const end = start + (source.startsWith("\r\n", start) ? 2 : 1);
      return this.#addSpace(first === "\r" ? "\n" : first, start, end);
    }
    let end = start + 1;
    while (end < source.length && isSpace(source[end])) end++;
    return this.#addSpace(" ", start, end);
  }

  /** Returns the end of the tag or comment that a `<` begins, or `undefined` if the `<` is text. */
  #readMarkup(start: number): number | undefined {
    if (this.#isInTextarea) {
      TEXTAREA_END.lastIndex = start;
      if (!TEXTAREA_END.test(this.#source)) return undefined;
    }
    const tag = readTag(this.#source, start);
    if (!tag) return endOfComment(this.#source, start, this.open.namespace);
    if (tag.end === UNFINISHED) return UNFINISHED;
    const before = this.open.innermost;
    if (before?.isAnnotation) this.rubies.extendReading({ offset: start, element: before });
    // HTML reads `</br>` as `<br>`, and a lone `</p>` as an empty paragraph.
    if (!tag.isEnd || tag.name === "br") return this.#readStartTag(tag);
    this.open.end(tag.name);
    const after = this.open.innermost;
    const isEmptyParagraph =
      tag.name === "p" && !after?.isHidden && (after === before || !!before?.namespace);
    if (isEmptyParagraph || leavesBlock(before, after)) this.#endBlock();
    return tag.end;
  }

  #readStartTag(tag: MarkupTag): number {
    const { name, start, end } = tag;
    if (name === "xmp" || name === "plaintext") {
      // Nothing can be escaped in them, so a cut could not keep their text from becoming markup.
      const message = `the obsolete element <${name}> at offset ${start} is not supported`;
      throw new IStringError("INVALID_DATA", message, { offset: start });
    }
    const before = this.open.innermost;
    const { traits, parent, ruby, isAnnotation } = this.open.start(tag);
    if (ruby && isAnnotation && !parent?.isAnnotation) {
      // White space between a base and its reading is not shown.
      if (this.rubies.beginReading(ruby, this.text.length)) this.#pendingSpace = undefined;
    }
    if (leavesBlock(before, parent)) this.#endBlock();
    if (!parent?.isHidden && !tag.hasHiddenAttribute) {
      if (traits & Trait.Block) this.#endBlock();
      else if (traits & Trait.Picture) this.#continueLine();
      else if (name === "br") {
        this.#endLine();
        this.#add({ text: "\n", textOffset: 0, start, end, element: parent });
      }
    }
    return traits & Trait.RawText ? endOfRawText(this.#source, tag) : end;
  }

  #addSpace(character: string, start: number, end: number): number {
    const { innermost } = this.open;
    if (innermost?.isPreformatted) {
      // The line end that directly follows `<pre>` is not part of its text.
      const isFirst = innermost.traits & Trait.Preformatted && innermost.tag.end === start;
      return isFirst && character === "\n" ? end : this.#addText(character, start, end);
    }
    if (this.#isAtLineStart) return end;
    this.open.resume();
    const element = this.open.innermost;
    if (!element?.isHidden) {
      this.#pendingSpace ??= { text: " ", textOffset: 0, start, end, element };
    }
    return end;
  }

  #addText(text: string, start: number, end: number): number {
    this.open.resume();
    const element = this.open.innermost;
    if (element && (element.isHidden || element.traits & Trait.OptionList)) return end;
    this.#continueLine();
    this.#add({ text, textOffset: 0, start, end, element });
    return end;
  }

  #add(run: Run): void {
    if (this.#isAtBlockStart && this.text) this.text += BLOCK_END;
    this.#isAtBlockStart = false;
    run.textOffset = this.text.length;
    if (run.element) this.rubies.addText(run.element, run.textOffset);
    this.#visit?.(run);
    this.text += run.text;
  }

  /** Something visible follows, so a pending space shows. */
  #continueLine(): void {
    if (this.#pendingSpace) this.#add(this.#pendingSpace);
    this.#pendingSpace = undefined;
    this.#isAtLineStart = false;
  }

  #endLine(): void {
    this.#pendingSpace = undefined;
    this.#isAtLineStart = true;
  }

  #endBlock(): void {
    this.#endLine();
    this.#isAtBlockStart = true;
  }
}

/** HTML's white space: the space, tab, line feed, form feed and carriage return. */
function isSpace(character: string): boolean {
  const code = character.charCodeAt(0);
  return code === 0x20 || (code >= 0x09 && code <= 0x0d && code !== 0x0b);
}

function leavesBlock(from: Element | undefined, to: Element | undefined): boolean {
  return (to?.blockDepth ?? 0) < (from?.blockDepth ?? 0);
}
