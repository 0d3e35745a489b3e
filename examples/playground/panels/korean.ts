import {
  attachParticle,
  conjugate,
  type ConjugatedForm,
  disassemble,
  pronounce,
  romanize,
  spellNumber,
} from "istring/korean";
import { showCode } from "../code-block.js";
import { byId, element, live, row } from "../page.js";
import { example, literal } from "../source.js";

const PARTICLES = ["이/가", "을/를", "으로/로"];
const SYSTEMS = ["revised", "mccune-reischauer", "yale", "phonetic"] as const;
const NUMERALS = ["sino", "native", "counter", "mixed"] as const;

/** A row of the table: its label, and each result with the call that gives it. */
type Fact = [label: string, ...results: [call: string, result: string][]];

export function startKorean(): void {
  live("korean", () => {
    renderWord(byId("word").value);
    renderVerb(byId("verb").value.trim());
  });
}

function renderWord(word: string): void {
  const isNumber = /^\d{1,72}$/.test(word);
  const facts: Fact[] = [
    particlesOf(word),
    ...(isNumber ? [numeralsOf(BigInt(word))] : []),
    ["Keystrokes", ["disassemble(word)", disassemble(word)]],
    ["Pronounced", ["pronounce(word)", pronounce(word)]],
    ...SYSTEMS.map((system): Fact => [
      system,
      [`romanize(word, ${literal({ system })})`, romanize(word, { system })],
    ]),
  ];
  byId("word-facts").replaceChildren(
    ...facts.map(([label, ...results]) =>
      row(label, results.map(([, result]) => result).join(" · ")),
    ),
  );
  showCode("word", [
    `import { attachParticle, disassemble, pronounce, romanize${isNumber ? ", spellNumber" : ""} } from "istring/korean";`,
    "",
    `const word = ${literal(word)};`,
    ...facts.flatMap(([, ...results]) => results.map(([call, result]) => example(call, result))),
  ]);
}

function particlesOf(word: string): Fact {
  const results = PARTICLES.map((particle): [string, string] => [
    `attachParticle(word, ${literal(particle)})`,
    attachParticle(word, particle),
  ]);
  return ["Particles", ...results];
}

function numeralsOf(number: bigint): Fact {
  const results = NUMERALS.map((system): [string, string] => [
    `spellNumber(${literal(number)}, ${literal({ system })})`,
    spellNumber(number, { system }),
  ]);
  return ["Numerals", ...results];
}

function renderVerb(verb: string): void {
  const forms = conjugate(verb);
  const button = (form: ConjugatedForm): HTMLElement => {
    const created = element("button", form.text);
    created.addEventListener("click", () => explain(verb, form));
    return created;
  };
  const names = [...new Set(forms.map(({ name }) => name))];
  byId("verb-forms").replaceChildren(
    ...names.map((name) =>
      row(name.replaceAll("-", " "), ...forms.filter((form) => form.name === name).map(button)),
    ),
  );
  explain(verb, forms[5]);
}

function explain(verb: string, { name, level, text, steps }: ConjugatedForm): void {
  byId("steps").replaceChildren(
    ...steps.map(({ result, explanation }) =>
      element("li", element("b", result), ` ${explanation}`),
    ),
  );
  const ofLevel = level ? ` && level === ${literal(level)}` : "";
  const results = steps.map(({ result }) => result);
  showCode("verb", [
    'import { conjugate } from "istring/korean";',
    "",
    `const forms = conjugate(${literal(verb)});`,
    `const form = forms.find(({ name${level ? ", level" : ""} }) => name === ${literal(name)}${ofLevel});`,
    example("form.text", text),
    example("form.steps.map(({ result }) => result)", results),
  ]);
}
