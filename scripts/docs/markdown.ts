// Additions to TypeDoc's Markdown parser, markdown-it. That has no types, so these are the parts in use.
interface Token {
  type: string;
  info: string;
  content: string;
  children: Token[] | null;
}

type Rule = (tokens: Token[], index: number, ...rest: unknown[]) => string;

interface Parser {
  core: { ruler: { push(name: string, rule: (state: { tokens: Token[] }) => void): void } };
  renderer: { rules: Record<string, Rule> };
  utils: { escapeHtml(text: string): string };
}

export function extendMarkdown(parser: Parser): void {
  captionFiles(parser);
  scrollTables(parser);
  keepCodeInAnchors(parser);
}

/** Shows the file name of a block that begins with an info string such as `json locales/en.json`. */
function captionFiles({ renderer, utils }: Parser): void {
  const { fence } = renderer.rules;
  renderer.rules.fence = (tokens, index, ...rest) => {
    const block = fence(tokens, index, ...rest);
    const file = /^\S+\s+(.+)/.exec(tokens[index].info.trim())?.[1];
    if (!file) return block;
    return `<figure class="file"><figcaption>${utils.escapeHtml(file)}</figcaption>${block}</figure>`;
  };
}

/** A wide table scrolls by itself, instead of widening the page. */
function scrollTables({ renderer }: Parser): void {
  renderer.rules.table_open = () => '<div class="table-scroll"><table>';
  renderer.rules.table_close = () => "</table></div>";
}

/** TypeDoc makes a heading's anchor from its text tokens alone. GitHub includes its code too. */
function keepCodeInAnchors({ core }: Parser): void {
  core.ruler.push("code-in-anchors", ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      if (token.type === "code_inline") token.children = [{ ...token, type: "text" }];
    }
  });
}
