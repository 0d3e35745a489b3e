import * as core from "istring";
import { DateFmt } from "istring/datetime";
import * as html from "istring/html";
import { formatMessage } from "istring/icu";
import * as korean from "istring/korean";
import * as terminal from "istring/terminal";

const eighth = (text: string): number => Math.floor(text.length / 8);

/** Without the ending that makes it a choice string. */
const bare = (text: string): string => text.slice(0, -1);

function drain(items: Iterable<unknown>): void {
  for (const _ of items);
}

/** Calls back with each index of a text's graphemes. */
function eachIndex(text: string, visit: (view: core.GraphemeView, index: number) => unknown): void {
  const view = new core.GlyphString(text).graphemes;
  for (let index = 0; index < view.length; index++) visit(view, index);
}

/** A long query that all but matches everywhere in a text that repeats itself. */
const nearMiss = (text: string, ending = "z"): string => text.slice(0, eighth(text)) + ending;

function byTables(text: string, form: core.NormalizationForm): string {
  void core.NormString.init();
  return core.normalize(text, form, { engine: "tables" });
}

/** Every function that takes text of any length, called so that it has much of it to read. */
export const CALLS: Record<string, (text: string) => unknown> = {
  countGraphemes: (text) => core.countGraphemes(text),
  splitGraphemes: (text) => core.splitGraphemes(text),
  graphemes: (text) => drain(core.graphemes(text)),
  sliceGraphemes: (text) => core.sliceGraphemes(text, 1, -1),
  "graphemes.at, in a loop": (text) => eachIndex(text, (view, index) => view.at(index)),
  "graphemes.slice, startsWith, in a loop": (text) =>
    eachIndex(text, (view, index) => view.startsWith("a", index) && view.slice(index, index + 2)),
  "graphemes.indexOf, lastIndexOf": (text) => {
    const { graphemes } = new core.GlyphString(text);
    return graphemes.indexOf(nearMiss(text)) + graphemes.lastIndexOf(`z${nearMiss(text, "")}`);
  },
  "graphemes.split, replaceAll, reverse": (text) => {
    const { graphemes } = new core.GlyphString(text);
    return [
      graphemes.split(graphemes.slice(0, 1)),
      graphemes.replaceAll("", "-"),
      graphemes.reverse(),
    ];
  },
  findText: (text) => core.findText(text, nearMiss(text)),
  "findText, by base letters": (text) =>
    core.findText(text, text.slice(0, 4), { sensitivity: "base" }),
  "findText, a long query that differs in an accent": (text) =>
    core.findText(text, nearMiss(text, "\u0302"), { sensitivity: "accent" }),
  pad: (text) => core.pad(text, 2 * text.length, { align: "center", fill: "-=" }),
  "chunk in bytes": (text) => core.chunk(text, 160, { unit: "utf8" }),
  "chunk where wrap would, by columns": (text) =>
    core.chunk(text, 80, { unit: "column", boundary: "word" }),
  "chunk where wrap would, into a few pieces": (text) =>
    core.chunk(text, eighth(text), { unit: "utf16", boundary: "word" }),
  "measure in columns": (text) => core.measure(text, "column"),
  "truncate in bytes": (text) => core.truncate(text, eighth(text), { unit: "utf8" }),
  "ellipsize the start": (text) => core.ellipsize(text, eighth(text), { position: "start" }),
  "ellipsize the middle, by words and columns": (text) =>
    core.ellipsize(text, eighth(text), { position: "middle", boundary: "word", unit: "column" }),
  "ellipsize before the extension": (text) =>
    core.ellipsize(text, eighth(text), { keepExtension: true }),
  lineBreaks: (text) => core.lineBreaks(text),
  "wrap, by columns": (text) => core.wrap(text, 80),
  "wrap, into a few long lines": (text) => core.wrap(text, eighth(text), { lines: 4 }),
  "wrap, by a measure": (text) => core.wrap(text, 80, { measure: (line) => line.length }),
  "wrap at spaces, with tabs": (text) => core.wrap(text, 80, { wordBreak: "spaces", tabSize: 4 }),
  "html.measure": (text) => html.measure(text),
  "html.ellipsize": (text) => html.ellipsize(text, eighth(text)),
  "html.truncate the middle, by words": (text) =>
    html.truncate(text, eighth(text), { position: "middle", boundary: "word" }),
  "terminal.measure": (text) => terminal.measure(text),
  "terminal.ellipsize the middle": (text) =>
    terminal.ellipsize(text, eighth(text), { position: "middle" }),
  "terminal.pad": (text) => terminal.pad(text, 2 * text.length),
  "terminal.wrap": (text) => terminal.wrap(text, 80),
  "normalize, NFC": (text) => core.normalize(text),
  "normalize, NFKD": (text) => core.normalize(text, "nfkd"),
  "normalize, NFC by tables": (text) => byTables(text, "nfc"),
  "normalize, NFKD by tables": (text) => byTables(text, "nfkd"),
  format: (text) => core.format(text, { n: 1 }),
  formatChoice: (text) => core.formatChoice(text, 3, { n: 3 }, { locale: "ru" }),
  "formatChoice, as the value": (text) => core.formatChoice("one#a|male#b|#{n}", text, { n: text }),
  formatMessage: (text) => formatMessage(text, { n: 1 }),
  "IString.codePointAt": (text) => new core.IString(text).codePointAt(text.length),
  "IString.codePointAt, in a loop": (text) => {
    const string = new core.IString(text);
    for (let index = 0; index < string.codePointLength(); index++) string.codePointAt(index);
  },
  "ResBundle, pseudo-locale": (text) => new core.ResBundle({ locale: "en-XA" }).getString(text),
  "DateFmt, as the template": (template) => new DateFmt({ template, locale: "en-US" }).format(0),
  initials: (text) => korean.initials(text),
  findHangul: (text) => korean.findHangul(text, "ㄷㅂㄱㅇㄴㅁㅋ"),
  "findHangul, a long query": (text) => korean.findHangul(text, `${text.slice(0, eighth(text))}!`),
  "toCombiningJamo, toCompatibilityJamo": (text) =>
    korean.toCompatibilityJamo(korean.toCombiningJamo(korean.initials(text))),
  "disassemble, assemble": (text) => korean.assemble(korean.disassemble(text)),
  "toQwerty, fromQwerty": (text) => korean.fromQwerty(korean.toQwerty(text)),
  backspace: (text) => korean.backspace(bare(text)),
  attachParticle: (text) => korean.attachParticle(bare(text), "을/를"),
  resolveParticles: (text) => korean.resolveParticles(text.replaceAll("는", "은(는)")),
  attachEnding: (text) => korean.attachEnding(`${bare(text)}먹다`, "어요"),
  conjugate: (text) => korean.conjugate(`${bare(text)}먹다`),
  pronounce: (text) => korean.pronounce(text),
  romanize: (text) => korean.romanize(text),
};
