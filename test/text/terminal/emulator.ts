import xterm from "@xterm/headless";

const FLAGS = "Bold Dim Italic Underline Blink Inverse Invisible Strikethrough Overline".split(" ");

const terminal = new xterm.Terminal({
  cols: 300,
  rows: 2,
  allowProposedApi: true,
  logLevel: "off",
});
const core = terminal._core;

/** The public cell has no underline style, underline colour or link. */
function styleOf(cell) {
  const extended = cell.hasExtendedAttrs() ? cell.extended : {};
  // After the code 59, xterm.js reports white for the usual colour of an underline.
  const lineColour =
    cell.getUnderlineColor() === 0xffffff ? cell.getFgColor() : cell.getUnderlineColor();
  return [
    ...FLAGS.filter((flag) => cell[`is${flag}`]()),
    !cell.isFgDefault() && `fg ${cell.getFgColorMode()} ${cell.getFgColor()}`,
    !cell.isBgDefault() && `bg ${cell.getBgColorMode()} ${cell.getBgColor()}`,
    cell.isUnderline() && `line ${cell.getUnderlineStyle()} ${lineColour}`,
    extended.urlId && core._oscLinkService.getLinkData(extended.urlId).uri,
  ]
    .filter(Boolean)
    .join(", ");
}

/** What xterm.js shows for one line: its characters with their styles, and the style left on. */
export function show(output) {
  core.writeSync(`\x1bc${output}$`);
  const line = terminal.buffer.active.getLine(0);
  const cells = Array.from({ length: terminal.buffer.active.cursorX }, (_, x) => line.getCell(x))
    .filter((cell) => cell.getWidth())
    .map((cell) => ({ character: cell.getChars(), style: styleOf(cell) }));
  const probe = cells.pop();
  return {
    cells,
    text: cells.map(({ character }) => character).join(""),
    columns: terminal.buffer.active.cursorX - 1,
    leftOn: probe?.character === "$" ? probe.style : "an unfinished sequence",
  };
}
