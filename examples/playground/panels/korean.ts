import {
  attachParticle,
  conjugate,
  type ConjugatedForm,
  disassemble,
  pronounce,
  romanize,
  spellNumber,
} from "istring/korean";
import { byId, element, live, row } from "../page.js";

const SYSTEMS = ["revised", "mccune-reischauer", "yale", "phonetic"] as const;
const NUMERALS = ["sino", "native", "counter", "mixed"] as const;

export function startKorean(): void {
  live("korean", render);
}

function render(): void {
  const word = byId("word").value;
  byId("word-facts").replaceChildren(
    row(
      "Particles",
      ["이/가", "을/를", "으로/로"].map((particle) => attachParticle(word, particle)).join(" · "),
    ),
    ...(/^\d{1,72}$/.test(word) ? [numeralsRow(BigInt(word))] : []),
    row("Keystrokes", disassemble(word)),
    row("Pronounced", pronounce(word)),
    ...SYSTEMS.map((system) => row(system, romanize(word, { system }))),
  );

  const forms = conjugate(byId("verb").value.trim());
  const names = [...new Set(forms.map(({ name }) => name))];
  byId("verb-forms").replaceChildren(
    ...names.map((name) =>
      row(name.replaceAll("-", " "), ...forms.filter((form) => form.name === name).map(button)),
    ),
  );
  explain(forms[5]);
}

function numeralsRow(number: bigint): HTMLElement {
  return row("Numerals", NUMERALS.map((system) => spellNumber(number, { system })).join(" · "));
}

function button(form: ConjugatedForm): HTMLElement {
  const created = element("button", form.text);
  created.addEventListener("click", () => explain(form));
  return created;
}

function explain({ steps }: ConjugatedForm): void {
  byId("steps").replaceChildren(
    ...steps.map(({ result, explanation }) =>
      element("li", element("b", result), ` ${explanation}`),
    ),
  );
}
