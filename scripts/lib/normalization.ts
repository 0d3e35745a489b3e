import { codePointAt } from "../../src/text/unicode/code-points.js";
import { type Files, toJson } from "./output.js";
import type { Ucd } from "./ucd.js";

interface Mapping {
  isCanonical: boolean;
  parts: number[];
}

/** `ccc.json`, and `nfd/`, `nfkd/` and `nfc/` with a file for each script and one for all. */
export function normalizationFiles(ucd: Ucd): Files {
  const mappings = new Map<number, Mapping>();
  const combiningClasses: [string, number][] = [];
  for (const { first, fields } of ucd.entries("UnicodeData.txt")) {
    const [, , combiningClass, , mapping] = fields;
    if (combiningClass !== "0") combiningClasses.push([toText(first), Number(combiningClass)]);
    if (!mapping) continue;
    const parts = mapping.replace(/^<\w+> /, "").split(" ");
    mappings.set(first, {
      isCanonical: !mapping.startsWith("<"),
      parts: parts.map((hex) => parseInt(hex, 16)),
    });
  }

  const expand = (codePoint: number, canonicalOnly: boolean): string => {
    const mapping = mappings.get(codePoint);
    if (!mapping || (canonicalOnly && !mapping.isCanonical)) return toText(codePoint);
    return mapping.parts.map((part) => expand(part, canonicalOnly)).join("");
  };

  const scriptOf = readScripts(ucd);
  const excluded = ucd.flag("DerivedNormalizationProps.txt", "Full_Composition_Exclusion");
  const tables = new Map<string, [string, unknown][]>([["ccc", combiningClasses]]);
  for (const [codePoint, { isCanonical, parts }] of mappings) {
    const add = (form: string, key: string, value: string): void => {
      for (const name of [`${form}/all`, `${form}/${scriptOf(codePoint)}`]) {
        if (!tables.has(name)) tables.set(name, []);
        tables.get(name)?.push([key, value]);
      }
    };
    const character = toText(codePoint);
    const canonical = expand(codePoint, true);
    const compatible = expand(codePoint, false);
    // The engine does not decompose an expansion again, by arithmetic or otherwise.
    if (/[\uac00-\ud7a3]/.test(compatible)) throw new Error(`${character} expands to a syllable`);
    if (isCanonical) add("nfd", character, canonical);
    if (compatible !== canonical) add("nfkd", character, compatible);
    if (isCanonical && !excluded[codePoint]) add("nfc", toText(...parts), character);
  }
  const escape = readEscaper(ucd);
  return new Map(
    [...tables].map(([name, table]) => [`locale-data/${name}.json`, escape(toJson(table))]),
  );
}

/** Escapes marks and invisible characters. The UCD says which, so every host writes the same files. */
function readEscaper(ucd: Ucd): (json: string) => string {
  const categories = ucd.property("UnicodeData.txt", ([, category]) => category);
  const escapeUnit = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return (json) =>
    json.replace(/\P{ASCII}/gu, (character) => {
      const isUnseen = /^[MCZ]/.test(categories[codePointAt(character, 0)] ?? "Cn");
      return isUnseen ? character.split("").map(escapeUnit).join("") : character;
    });
}

/** Inherited marks serve every script, so they are filed under Common, which is always loaded. */
function readScripts(ucd: Ucd): (codePoint: number) => string {
  const aliases = ucd.rows("PropertyValueAliases.txt").filter(([property]) => property === "sc");
  const codes = new Map(aliases.map(([, code, name]) => [name, code.replace("Zinh", "Zyyy")]));
  const scripts = ucd.property("Scripts.txt", ([name]) => codes.get(name));
  return (codePoint) => scripts[codePoint] ?? "Zyyy";
}

function toText(...codePoints: number[]): string {
  return String.fromCodePoint(...codePoints);
}
