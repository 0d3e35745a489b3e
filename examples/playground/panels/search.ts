import { findText, type FindTextOptions, formatChoice } from "istring";
import { showCode } from "../code-block.js";
import { byId, element, live } from "../page.js";
import { example, literal } from "../source.js";

export function startSearching(): void {
  live("search", render);
}

function render(): void {
  const text = byId("search-text").value;
  const query = byId("search-query").value;
  const options = {
    sensitivity: byId("search-sensitivity").value as FindTextOptions["sensitivity"],
    locale: byId("search-locale").value.trim() || undefined,
  };
  const matches = findText(text, query, options);

  const result = byId("search-result");
  result.replaceChildren();
  let done = 0;
  for (const { start, end } of matches) {
    result.append(text.slice(done, start), element("mark", text.slice(start, end)));
    done = end;
  }
  result.append(text.slice(done));

  const count = matches.length;
  byId("search-count").textContent = formatChoice("1#1 match|#{count} matches", count, { count });

  const found = matches.map(({ start, end }) => text.slice(start, end));
  showCode("search", [
    'import { findText } from "istring";',
    "",
    `const text = ${literal(text)};`,
    `const matches = findText(text, ${literal(query)}, ${literal(options)});`,
    example("matches.map(({ start, end }) => text.slice(start, end))", found),
  ]);
}
