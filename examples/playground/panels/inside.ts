import { measure, normalize, splitGraphemes, truncate, type Unit } from "istring";
import { showCode } from "../code-block.js";
import { byId, element, live, row } from "../page.js";
import { example, literal } from "../source.js";

const FORMS = ["NFC", "NFD", "NFKC", "NFKD"] as const;
const UNITS: [Unit, label: string][] = [
  ["grapheme", "graphemes"],
  ["codePoint", "code points"],
  ["utf16", "UTF-16 units"],
  ["utf8", "bytes"],
  ["column", "columns"],
];
const MOST_GRAPHEMES = 300;

export function startInspecting(): void {
  live("inside", render, "text");
}

function render(): void {
  const { value } = byId("text");
  const sizes = UNITS.map(([unit, label]) => ({ unit, label, size: measure(value, unit) }));
  const shown = truncate(value, MOST_GRAPHEMES);
  const graphemes = splitGraphemes(shown);
  const forms = FORMS.map((form) => ({ form, text: normalize(value, form) }));

  byId("sizes").textContent = sizes.map(({ size, label }) => `${size} ${label}`).join(" · ");
  byId("graphemes").replaceChildren(...graphemes.map(tile));
  byId("forms").replaceChildren(
    ...forms.map(({ form, text }) =>
      row(
        form,
        `${measure(text, "codePoint")}`,
        `${measure(text, "utf8")}`,
        element("istring-ellipsis", text),
      ),
    ),
  );
  showCode("inside", [
    'import { measure, normalize, splitGraphemes } from "istring";',
    "",
    `const text = ${literal(value)};`,
    ...sizes.map(({ unit, size }) => example(`measure(text, "${unit}")`, size)),
    example(
      `splitGraphemes(text)${shown === value ? "" : `.slice(0, ${MOST_GRAPHEMES})`}`,
      graphemes,
    ),
    ...forms.map(({ form, text }) => example(`normalize(text, "${form}")`, text)),
  ]);
}

function tile(grapheme: string): HTMLElement {
  const codes = Array.from(grapheme, (character) =>
    character.codePointAt(0)?.toString(16).toUpperCase(),
  );
  const item = element(
    "li",
    element("bdi", grapheme.replace(/\p{Cc}+/u, "␣")),
    element("code", codes.join(" ")),
  );
  item.classList.toggle("several", codes.length > 1);
  return item;
}
