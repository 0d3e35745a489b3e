import { findText, type FindTextOptions, formatChoice } from "istring";
import { byId, element, live } from "../page.js";

export function startSearching(): void {
  live("search", render);
}

function render(): void {
  const text = byId("search-text").value;
  const matches = findText(text, byId("search-query").value, {
    sensitivity: byId("search-sensitivity").value as FindTextOptions["sensitivity"],
    locale: byId("search-locale").value.trim() || undefined,
  });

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
}
