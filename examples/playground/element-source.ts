// The source of the panels that show <istring-ellipsis>.

/** A start tag with the element's options, and with the width and font that decide its cut. */
export function startTag(shown: HTMLElement, attributes: string[]): string {
  const { width, paddingLeft, fontSize, fontFamily } = getComputedStyle(shown);
  const room = Number((parseFloat(width) - 2 * parseFloat(paddingLeft)).toFixed(2));
  const style = `width: ${room}px; font: ${fontSize} ${fontFamily.replaceAll('"', "'")}`;
  const options = attributes
    .filter((name) => shown.hasAttribute(name))
    .map((name) => (shown.getAttribute(name) ? `${name}="${shown.getAttribute(name)}"` : name));
  return `<istring-ellipsis ${options.join(" ")}\n  style="${style}">`;
}

export function moduleScript(...statements: string[]): string[] {
  return [
    '<script type="module">',
    '  import { defineEllipsisElement } from "istring/dom";',
    "  defineEllipsisElement();",
    ...statements.map((statement) => `  ${statement}`),
    "</script>",
  ];
}
