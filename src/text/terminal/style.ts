/* eslint-disable no-control-regex -- escape sequences are made of controls */
import { BoundedCache } from "../../base/bounded-cache.js";
import { LONGEST_CACHED } from "../longest-cached.js";
import { CharacterSets } from "./character-sets.js";
import { type Change, changesOf, RESET_ALL } from "./rendition.js";

/** OSC 8, with its address and its terminator. An empty address ends the link. */
const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;([^]*?)(\x07|\x1b\\|\x9c)$/;
const FULL_RESET = "\x1bc";
/** It resets the attributes and the character sets, but ends no link. */
const SOFT_RESET = /^(?:\x1b\[|\x9b)!p$/;

/** A program uses a few sequences over and over, so each is parsed once. */
const renditions = new BoundedCache<Change[]>(512);

/** The attributes, the link and the character sets that escape sequences have left on. */
export class Style {
  #attributes: Change[] = [];
  #linkOpener = "";
  #linkCloser = "";
  #characterSets = new CharacterSets();

  /** Applies a sequence, and returns whether it only changes the style. */
  apply(sequence: string): boolean {
    let changes = renditions.get(sequence);
    if (!changes) {
      changes = changesOf(sequence);
      if (!changes) return this.#applyOther(sequence);
      if (sequence.length <= LONGEST_CACHED) renditions.set(sequence, changes);
    }
    for (const change of changes) this.#applyChange(change);
    return true;
  }

  /** The sequences that turn this style on. */
  get openers(): string {
    let result = this.#linkOpener;
    for (const { opener } of this.#attributes) result += opener;
    return result + this.#characterSets.openers;
  }

  /** The sequences that turn this style off. A full reset would also end a style around the result. */
  get closers(): string {
    let result = this.#linkCloser;
    for (const { closer } of this.#attributes) result = closer + result;
    return this.#characterSets.closers + result;
  }

  /** Wraps added text, such as an ellipsis, so that a line-drawing set does not change its letters. */
  legible(text: string): string {
    const { openers, closers } = this.#characterSets;
    return closers && /[!-~]/.test(text) ? closers + text + openers : text;
  }

  #applyChange(change: Change): void {
    const attributes = this.#attributes;
    // This runs for every code of every sequence, so the list is filtered in place.
    let kept = 0;
    for (const attribute of attributes) {
      const isEnded = change.opener
        ? attribute.kind === change.kind
        : attribute.reset === change.reset || change.reset === RESET_ALL;
      if (!isEnded) attributes[kept++] = attribute;
    }
    while (attributes.length > kept) attributes.pop();
    if (change.opener) attributes.push(change);
  }

  #applyOther(sequence: string): boolean {
    const link = LINK.exec(sequence);
    if (link) {
      const [, address, terminator] = link;
      this.#linkOpener = address ? sequence : "";
      this.#linkCloser = address ? `\x1b]8;;${terminator}` : "";
      return true;
    }
    if (sequence === FULL_RESET) {
      this.#linkOpener = "";
      this.#linkCloser = "";
    } else if (!SOFT_RESET.test(sequence)) {
      return this.#characterSets.apply(sequence);
    }
    this.#attributes = [];
    this.#characterSets = new CharacterSets();
    return false;
  }
}
