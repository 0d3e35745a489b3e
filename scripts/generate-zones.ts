// Writes what Intl does not know of time zones. Usage: npm run generate:zones -- /usr/share/zoneinfo
import { writeFileSync } from "node:fs";
import { CLDR_ORIGIN, supplemental } from "./lib/cldr.js";
import { sourceHeader } from "./lib/output.js";
import { type Period, Tzdb } from "./lib/tzdb.js";

/** Where neither CLDR nor the order of zone.tab gives the zone of a country's largest city. */
const MAIN_ZONES = [
  "America/Sao_Paulo",
  "America/Toronto",
  "Australia/Sydney",
  "Europe/Moscow",
  "Pacific/Pohnpei",
];

/** Zones have their abbreviations as one character each, counted from here. */
const FIRST_CODE = 0x100;

if (process.argv.length !== 3) {
  console.error("Usage: npm run generate:zones -- ZONEINFO_FOLDER");
  process.exit(2);
}

const tzdb = new Tzdb(process.argv[2]);
const { countries, links } = tzdb;
const abbreviations: string[] = [];

/** The latest name of each offset. Ireland's winter is marked as saving; here summer is, as in CLDR. */
function abbreviationsOf(zone: string): string {
  const periods = tzdb.periods(zone).filter(({ offset }) => Number.isInteger(offset));
  const lettersOf = ({ abbreviation }: Period): string =>
    /^[A-Z]/i.test(abbreviation) ? abbreviation : "";
  // Digits need no entry, unless the same offset once had letters.
  const lettered = periods.filter(lettersOf).map(({ offset }) => offset);
  const latest = new Map<string, string>();
  for (const period of periods.filter(({ offset }) => lettered.includes(offset))) {
    const mark = (zone === "Europe/Dublin" ? period.offset > 0 : period.isDaylight) ? "*" : "";
    latest.set(`${period.offset}${mark}`, `${lettersOf(period)}${period.offset}${mark}`);
  }
  for (const entry of latest.values()) {
    if (!abbreviations.includes(entry)) abbreviations.push(entry);
  }
  return String.fromCharCode(
    ...[...latest.values()].map((entry) => FIRST_CODE + abbreviations.indexOf(entry)).sort(),
  );
}

const { primaryZones } = supplemental<{ primaryZones: Record<string, string> }>("primaryZones");
const main = [...MAIN_ZONES, ...Object.values(primaryZones).map((zone) => links.get(zone) ?? zone)];
const zones = [...new Set([...main, ...countries.keys(), ...tzdb.zones])];

const lines = [...new Set([...countries.values(), undefined])].map((country) => {
  const entries = zones
    .filter((zone) => countries.get(zone) === country)
    .map((zone) => {
      const aliases = [...links].filter(
        ([alias, target]) => target === zone && !countries.has(alias),
      );
      return [zone, ...aliases.map(([alias]) => alias)].join("=") + abbreviationsOf(zone);
    });
  return [country ?? "", ...entries].join(" ");
});

writeFileSync(
  "src/datetime/generated/zones.ts",
  `${sourceHeader(`the public-domain tz database ${tzdb.version} and ${CLDR_ORIGIN}`, "generate-zones")}
/** Each is its letters if any, its offset in minutes, and \`*\` if it is daylight time. */
export const ABBREVIATIONS =
  "${abbreviations.join(" ")}";

export const FIRST_CODE = ${FIRST_CODE};

/**
 * A line is a country and its zones, the main one first. A zone is its names joined by \`=\`, then a
 * character for each of its abbreviations, counted from \`FIRST_CODE\`.
 */
export const ZONES = \`${lines.join("\n")}\`;
`,
);
console.log(`${zones.length} zones, ${abbreviations.length} abbreviations`);
