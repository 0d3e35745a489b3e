import { syntaxError } from "../../base/error.js";
import { lazyPattern } from "../../base/lazy-pattern.js";
import { DEEPEST_NESTING } from "../../base/limits.js";
import { type Message, type Part, type Selection, type Text, textPart } from "./tree.js";

/** A message whose tags have been found. */
export type RichMessage = readonly RichPart[];

export type RichPart = Exclude<Part, Selection> | Selection<RichMessage> | Markup | UnpairedMark;

/** `<name>…</name>`, or `<name/>`. */
export interface Markup {
  kind: "tag";
  start: number;
  name: string;
  /** The opening and closing tags as written. They are shown if the tag has no function. */
  open: string;
  close: string;
  content: RichMessage;
}

/** An unmatched opening or closing tag, which is plain text. It keeps its name for the checker. */
export interface UnpairedMark extends Text {
  mark: { name: string; role: "open" | "close" | "alone" };
}

type Token = Part | UnpairedMark;

const NAME = "[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]*";
const markPattern = /* @__PURE__ */ lazyPattern(`<(/?)(${NAME})\\s*(/?)>`, "gu");

const richForms = /* @__PURE__ */ new WeakMap<Message, RichMessage>();

/** A message of any syntax with its tags parsed. The result is cached. */
export function richFormOf(message: Message): RichMessage {
  const rich = richForms.get(message) ?? findTags(message);
  richForms.set(message, rich);
  return rich;
}

/**
 * An opening tag and its closing tag must be in the same case of a selection, or both outside it.
 */
export function findTags(message: Message, depth = 0): RichMessage {
  const tokens = message.flatMap((part) => (part.kind === "text" ? splitAtMarks(part) : part));
  const closers = pairMarks(tokens);

  const build = (from: number, to: number, depth: number): RichMessage => {
    const parts: RichPart[] = [];
    for (let index = from; index < to; index++) {
      const token = tokens[index];
      if (depth > DEEPEST_NESTING) {
        throw syntaxError("message", `it is nested over ${DEEPEST_NESTING} deep`, token.start);
      }
      const closer = closers.get(index);
      if (closer !== undefined) {
        const { start, text: open, mark } = token as UnpairedMark;
        const close = closer > index ? (tokens[closer] as Text).text : "";
        const content = build(index + 1, closer, depth + 1);
        parts.push({ kind: "tag", start, name: mark.name, open, close, content });
        index = closer;
      } else if (token.kind === "selection") {
        const cases = token.cases.map((branch) => ({
          ...branch,
          content: findTags(branch.content, depth + 1),
        }));
        parts.push({ ...token, cases });
      } else {
        parts.push(token);
      }
    }
    return parts;
  };
  return build(0, tokens.length, depth);
}

/** A piece's offset ignores the escapes before it, and so may be slightly too small. */
function splitAtMarks(whole: Text): Token[] {
  if (whole.isQuoted) return [whole];
  const piece = (from: number, to: number): Text =>
    textPart(whole.text.slice(from, to), whole.start + from, whole.start + to);
  const tokens: Token[] = [];
  let offset = 0;
  for (const match of whole.text.matchAll(markPattern())) {
    const [text, leadingSlash, name, finalSlash] = match;
    if (leadingSlash && finalSlash) continue;
    const role = leadingSlash ? "close" : finalSlash ? "alone" : "open";
    const end = match.index + text.length;
    tokens.push(piece(offset, match.index), { ...piece(match.index, end), mark: { name, role } });
    offset = end;
  }
  return [...tokens, piece(offset, whole.text.length)];
}

/** Maps the index of each tag's first mark to that of its last. */
function pairMarks(tokens: Token[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: { name: string; index: number }[] = [];
  // Counting the open tags of each name avoids a search when none is open, which keeps this linear.
  const openCounts = new Map<string, number>();
  const count = (name: string, change: number): void => {
    openCounts.set(name, (openCounts.get(name) ?? 0) + change);
  };

  tokens.forEach((token, index) => {
    if (!("mark" in token)) return;
    const { name, role } = token.mark;
    if (role === "alone") {
      closers.set(index, index);
    } else if (role === "open") {
      open.push({ name, index });
      count(name, 1);
    } else if (openCounts.get(name)) {
      // Marks that were opened since, such as a bare <br>, stay unpaired.
      const inner = open.splice(open.findLastIndex((mark) => mark.name === name));
      for (const mark of inner) count(mark.name, -1);
      closers.set(inner[0].index, index);
    }
  });
  return closers;
}
