/* eslint-disable no-control-regex -- escape sequences are made of controls */
// Shows a line as a terminal would: SGR sequences become styles, and other sequences are hidden.

export interface Rendition {
  color?: string;
  background?: string;
  bold?: boolean;
  faint?: boolean;
  italic?: boolean;
  underline?: boolean;
  inverse?: boolean;
  strike?: boolean;
}

/** A control sequence, a system command such as a link, or a short escape. */
const ESCAPE = /(\x1b\[[ -?]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b[ -/]*[0-~])/;
const SGR = /^\x1b\[([\d;:]*)m$/;

/** Black, red, green, yellow, blue, magenta, cyan and white, and then their bright variants. */
const PALETTE = [
  ...["#000000", "#f0645a", "#4cc066", "#dcb335", "#5b9bf5", "#cc7fe0", "#3fbfcb", "#d0d0d0"],
  ...["#858a93", "#ff9088", "#7ae08e", "#f7d768", "#8bbaff", "#e5a8f5", "#78e0ea", "#ffffff"],
];

const FLAGS: Record<number, Rendition | undefined> = {
  1: { bold: true },
  2: { faint: true },
  3: { italic: true },
  4: { underline: true },
  7: { inverse: true },
  9: { strike: true },
  22: { bold: false, faint: false },
  23: { italic: false },
  24: { underline: false },
  27: { inverse: false },
  29: { strike: false },
  39: { color: undefined },
  49: { background: undefined },
};

/** xterm's 256 colours: the palette, a cube of 6 × 6 × 6, and 24 greys. */
function indexedColor(index: number): string {
  if (index < 16) return PALETTE[index];
  const cube = [36, 6, 1].map((step) => Math.floor((index - 16) / step) % 6);
  const channels = cube.map((level) => {
    if (index >= 232) return 8 + 10 * (index - 232);
    return level === 0 ? 0 : 55 + 40 * level;
  });
  return `rgb(${channels.join(" ")})`;
}

/** Takes `5;index` or `2;red;green;blue` from the start of a list. */
function takeColor(values: string[]): string {
  if (values.shift() === "5") return indexedColor(Number(values.shift()));
  return `rgb(${values.splice(0, 3).map(Number).join(" ")})`;
}

function apply(before: Rendition, sgr: string): Rendition {
  let rendition = { ...before };
  const parameters = sgr.split(";");
  while (parameters.length > 0) {
    const [first, ...details] = (parameters.shift() ?? "").split(":");
    const code = Number(first);
    if (code === 0) rendition = {};
    else if (code === 38 || code === 48 || code === 58) {
      // With colons, a colour space may come before the three channels.
      if (details.length === 5) details.splice(1, 1);
      const color = takeColor(details.length > 0 ? details : parameters);
      if (code !== 58) rendition[code === 38 ? "color" : "background"] = color;
    } else if (code >= 30 && code <= 37) rendition.color = PALETTE[code - 30];
    else if (code >= 90 && code <= 97) rendition.color = PALETTE[code - 90 + 8];
    else if (code >= 40 && code <= 47) rendition.background = PALETTE[code - 40];
    else if (code >= 100 && code <= 107) rendition.background = PALETTE[code - 100 + 8];
    else Object.assign(rendition, FLAGS[code === 4 && details[0] === "0" ? 24 : code]);
  }
  return rendition;
}

/** The visible parts of a line, each with its rendition. */
export function runsOf(line: string): [text: string, rendition: Rendition][] {
  const runs: [string, Rendition][] = [];
  let rendition: Rendition = {};
  line.split(ESCAPE).forEach((part, index) => {
    const sgr = SGR.exec(part);
    if (sgr) rendition = apply(rendition, sgr[1]);
    else if (index % 2 === 0 && part) runs.push([part, rendition]);
  });
  return runs;
}

export function styleOf(rendition: Rendition): Partial<CSSStyleDeclaration> {
  const { color = "var(--terminal-ink)", background = "var(--terminal)", inverse } = rendition;
  const lines = [rendition.underline && "underline", rendition.strike && "line-through"];
  return {
    color: inverse ? background : color,
    backgroundColor: inverse ? color : background,
    fontWeight: rendition.bold ? "bold" : "",
    fontStyle: rendition.italic ? "italic" : "",
    opacity: rendition.faint ? "0.6" : "",
    textDecoration: lines.filter(Boolean).join(" "),
  };
}
