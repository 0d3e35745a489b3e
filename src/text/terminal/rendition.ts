// eslint-disable-next-line no-control-regex -- escape sequences are made of controls
const RENDITION = /^(?:\x1b\[|\x9b)([\d:;]*)m$/;

/** The code that turns every attribute off. */
export const RESET_ALL = 0;
const FAINT = 2;
const NO_UNDERLINE = 24;
/** The codes that are followed by `5;index` or `2;red;green;blue`. */
const EXTENDED_COLOURS = [38, 48, 58];
const TRUE_COLOUR = 2;

/** The codes of Select Graphic Rendition that set an attribute, and the one that resets it. */
const ATTRIBUTES: [first: number, last: number, reset: number][] = [
  [30, 38, 39], // colour
  [90, 97, 39],
  [40, 48, 49], // background
  [100, 107, 49],
  [1, 2, 22], // bold, faint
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

/** Turns an attribute on, or if `opener` is empty, off. */
export interface Change {
  /** The code that turns it off. */
  reset: number;
  /** Attributes of one kind replace each other. It is `reset`, except that faint can join bold. */
  kind: number;
  opener: string;
  closer: string;
}

/** The changes that a sequence makes, if it is Select Graphic Rendition (SGR). */
export function changesOf(sequence: string): Change[] | undefined {
  const parameters = RENDITION.exec(sequence)?.[1].split(";");
  if (!parameters) return undefined;
  const changes: Change[] = [];
  for (let index = 0; index < parameters.length; index++) {
    let setting = parameters[index];
    const code = parseInt(setting, 10) || RESET_ALL;
    if (EXTENDED_COLOURS.includes(code) && !setting.includes(":")) {
      const count = Number(parameters[index + 1]) === TRUE_COLOUR ? 4 : 2;
      setting = parameters.slice(index, index + count + 1).join(";");
      index += count;
    }
    // `4:n` chooses a style of underline, and style 0 is none.
    changes.push(toChange(setting === "4:0" ? NO_UNDERLINE : code, setting));
  }
  return changes;
}

function toChange(code: number, setting: string): Change {
  const reset = ATTRIBUTES.find(([first, last]) => code >= first && code <= last)?.[2];
  if (reset === undefined) return { reset: code, kind: code, opener: "", closer: "" };
  const kind = code === FAINT ? code : reset;
  return { reset, kind, opener: `\x1b[${setting}m`, closer: `\x1b[${reset}m` };
}
