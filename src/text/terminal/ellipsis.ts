import { EscapeReader } from "./escapes.js";
import { Pen } from "./pen.js";
import type { Style } from "./style.js";

/** The ellipsis to write. If it has escapes of its own, they are closed and `style` is restored. */
export function styledEllipsis(ellipsis: string, style: Style): string {
  const reader = new EscapeReader(ellipsis);
  const text = reader.read(Infinity);
  if (!reader.escapes.length) return style.legible(text);
  const pen = new Pen(reader);
  return style.legible(pen.copy(0, Infinity) + pen.style.closers) + style.openers;
}
