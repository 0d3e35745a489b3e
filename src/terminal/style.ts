/* eslint-disable no-control-regex -- escape sequences are made of controls */
import { BoundedCache } from "../base/bounded-cache.js";
import { type Change, changesOf } from "./rendition.js";

const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;([^]*?)(\x07|\x1b\\|\x9c)$/;
const FULL_RESET = "\x1bc";

/** A program uses few renditions, over and over. A longer key could keep its whole source alive. */
const LONGEST_CACHED = 12;
const renditions = new BoundedCache<Change[]>(512);

/** The attributes and the link that escape sequences have left on. */
export class Style {
  #attributes: Change[] = [];
  #linkOpener = "";
  #linkCloser = "";

  /** Follows a sequence, and tells whether it does nothing but change the style. */
  apply(sequence: string): boolean {
    let changes = renditions.get(sequence);
    if (!changes) {
      changes = changesOf(sequence);
      if (!changes) return this.#applyOther(sequence);
      if (sequence.length <= LONGEST_CACHED) renditions.set(sequence, changes);
    }
    for (const change of changes) this.#make(change);
    return true;
  }

  /** The sequences that turn this style on. */
  get openers(): string {
    let result = this.#linkOpener;
    for (const { opener } of this.#attributes) result += opener;
    return result;
  }

  /** Those that turn it off. A reset of everything would also end a style around the result. */
  get closers(): string {
    let result = this.#linkCloser;
    for (const { closer } of this.#attributes) result = closer + result;
    return result;
  }

  #make(change: Change): void {
    const attributes = this.#attributes;
    let kept = 0;
    for (const attribute of attributes) {
      const isEnded = change.opener
        ? attribute.kind === change.kind
        : attribute.reset === change.reset || change.reset === 0;
      if (!isEnded) attributes[kept++] = attribute;
    }
    while (attributes.length > kept) attributes.pop();
    if (change.opener) attributes.push(change);
  }

  #applyOther(sequence: string): boolean {
    const link = LINK.exec(sequence);
    if (link) {
      const [, address, terminator] = link;
      this.#linkOpener = address && sequence;
      this.#linkCloser = address && `\x1b]8;;${terminator}`;
    } else if (sequence === FULL_RESET) {
      this.#attributes = [];
      this.#linkOpener = "";
      this.#linkCloser = "";
    }
    return !!link;
  }
}
