import { defaultTreeAdapter, html, parseFragment } from "parse5";

const names = (list) => new Set(list.split(" "));
const UNSEEN = names(
  "script style template title noscript iframe rp svg math video progress meter",
);
const PICTURES = names("img input iframe svg math video progress meter");
const BLOCKS = names(
  "p div ul ol li dl dt dd h1 h2 blockquote pre hr table caption tr td th option",
);

const container = defaultTreeAdapter.createElement("div", html.NS.HTML, []);
export const parse = (source) => parseFragment(container, source);

/** Every node but text, in order, each as the path that leads to it. */
export function outline(node, path = "") {
  return ((node.content ?? node).childNodes ?? []).flatMap((child) => {
    if (child.nodeName === "#text") return [];
    const own = `${path}/${child.nodeName}${JSON.stringify(child.attrs ?? child.data)}`;
    return [own, ...outline(child, own)];
  });
}

export const nodeNames = (node) =>
  ((node.content ?? node).childNodes ?? [])
    .flatMap((child) => [child.nodeName, ...nodeNames(child)])
    .filter((name) => name !== "#text");

/** The code points that a browser shows of what parse5 reads, each with the elements around it. */
export function shown(source) {
  const characters = [];
  let space;
  let isAtLineStart = true;
  const put = (...added) => {
    characters.push(...(space ? [space] : []), ...added);
    [space, isAtLineStart] = [undefined, false];
  };
  const endLine = () => ([space, isAtLineStart] = [undefined, true]);

  (function visit(node, path) {
    const name = node.nodeName;
    if (name === "#text") {
      const keepsSpaces = path.some((name) => name === "pre" || name === "textarea");
      for (const character of node.value) {
        if (keepsSpaces || !/[ \t\n\f\r]/.test(character)) put({ character, path });
        else if (!isAtLineStart) space ??= { character: " ", path };
      }
    }
    if (node.attrs?.some(({ name }) => name === "hidden")) return;
    if (PICTURES.has(name)) put();
    if (UNSEEN.has(name)) return;
    if (BLOCKS.has(name) || name === "br") endLine();
    if (name === "br") characters.push({ character: "\n", path });
    for (const child of node.childNodes ?? []) visit(child, node.tagName ? [...path, name] : path);
    if (BLOCKS.has(name)) endLine();
  })(parse(source), []);
  return characters;
}

export const textOf = (characters) => characters.map(({ character }) => character).join("");
