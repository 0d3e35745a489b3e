import { measure, normalize, NormString, splitGraphemes, truncate } from "istring";
import { byId, element, live, row } from "../page.js";

const FORMS = ["NFC", "NFD", "NFKC", "NFKD"] as const;
const MOST_GRAPHEMES = 300;

export function startInspecting(): void {
  live("inside", render, "text");
}

async function render(): Promise<void> {
  await NormString.init({ sync: false });
  const { value } = byId("text");
  byId("sizes").textContent = [
    `${measure(value, "grapheme")} graphemes`,
    `${measure(value, "codePoint")} code points`,
    `${measure(value, "utf16")} UTF-16 units`,
    `${measure(value, "utf8")} bytes`,
    `${measure(value, "column")} columns`,
  ].join(" · ");
  byId("graphemes").replaceChildren(...splitGraphemes(truncate(value, MOST_GRAPHEMES)).map(tile));
  byId("forms").replaceChildren(
    ...FORMS.map((form) => {
      const normalized = normalize(value, form, { engine: "tables" });
      return row(
        form,
        `${measure(normalized, "codePoint")}`,
        `${measure(normalized, "utf8")}`,
        element("istring-ellipsis", normalized),
      );
    }),
  );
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
