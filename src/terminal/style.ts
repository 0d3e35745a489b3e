/* eslint-disable no-control-regex -- escape sequences are made of controls */
const RENDITION = /^(?:\x1b\[|\x9b)([\d:;]*)m$/;
const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;([^]*?)(\x07|\x1b\\|\x9c)$/;
const FULL_RESET = "\x1bc";

const NORMAL_INTENSITY = 22;
const NO_UNDERLINE = 24;
/** The codes that are followed by `5;index` or `2;red;green;blue`. */
const EXTENDED_COLOURS = [38, 48, 58];

/** The codes of Select Graphic Rendition that set an attribute, and the one that resets it. */
const ATTRIBUTES: [first: number, last: number, reset: number][] = [
  [30, 38, 39], // colour
  [90, 97, 39],
  [40, 48, 49], // background
  [100, 107, 49],
  [1, 2, NORMAL_INTENSITY], // bold, faint
  [3, 3, 23], // italic
  [20, 20, 23],
  [4, 4, NO_UNDERLINE],
  [21, 21, NO_UNDERLINE],
  [5, 6, 25], // blinking
  [7, 7, 27], // inverse
  [8, 8, 28], // concealed
  [9, 9, 29], // crossed out
  [11, 19, 10], // font
  [26, 26, 50], // proportional
  [51, 52, 54], // framed
  [53, 53, 55], // overlined
  [58, 58, 59], // colour of the underline
  [60, 64, 65], // ideogram marks
  [73, 74, 75], // raised, lowered
];

/** The attributes and the link that escape sequences have left on. */
export class Style {
  /** The parameters that set each attribute, by the code that resets it. */
  readonly #attributes = new Map<number, string>();
  #linkOpener = "";
  #linkCloser = "";

  /** Follows a sequence, and tells whether it does nothing but change the style. */
  apply(sequence: string): boolean {
    const rendition = RENDITION.exec(sequence);
    if (rendition) {
      this.#select(rendition[1].split(";"));
      return true;
    }
    const link = LINK.exec(sequence);
    if (link) {
      const [, address, terminator] = link;
      this.#linkOpener = address && sequence;
      this.#linkCloser = address && `\x1b]8;;${terminator}`;
      return true;
    }
    if (sequence === FULL_RESET) {
      this.#attributes.clear();
      this.#linkOpener = this.#linkCloser = "";
    }
    return false;
  }

  /** The sequences that turn this style on. */
  get openers(): string {
    let result = this.#linkOpener;
    for (const parameters of this.#attributes.values()) result += `\x1b[${parameters}m`;
    return result;
  }

  /** Those that turn it off. A reset of everything would also end a style around the result. */
  get closers(): string {
    let result = this.#linkCloser;
    for (const reset of this.#attributes.keys()) result = `\x1b[${reset}m${result}`;
    return result;
  }

  #select(parameters: string[]): void {
    for (let index = 0; index < parameters.length; index++) {
      let setting = parameters[index];
      const code = parseInt(setting, 10) || 0;
      if (EXTENDED_COLOURS.includes(code) && !setting.includes(":")) {
        const count = Number(parameters[index + 1]) === 2 ? 4 : 2;
        setting = parameters.slice(index, index + count + 1).join(";");
        index += count;
      }
      this.#set(code, setting);
    }
  }

  #set(code: number, setting: string): void {
    const attributes = this.#attributes;
    const reset = ATTRIBUTES.find(([first, last]) => code >= first && code <= last)?.[2];
    if (code === 0) attributes.clear();
    else if (reset === undefined) attributes.delete(code);
    else if (setting === "4:0") attributes.delete(NO_UNDERLINE);
    else if (reset === NORMAL_INTENSITY) {
      // Bold and faint share their reset, but can be on together.
      const isBoth = (attributes.get(reset) ?? `${code}`) !== `${code}`;
      attributes.set(reset, isBoth ? "1;2" : `${code}`);
    } else attributes.set(reset, setting);
  }
}
