// `zone/` finds a time zone's offset and name at any instant. Offsets come from `Intl`, and
// transitions.ts caches them. Countries, aliases and abbreviations come from the tz database, whose
// generated table this file reads.

import { ABBREVIATIONS, FIRST_CODE, ZONES } from "../generated/zones.js";
import { MINUTE } from "../units.js";

export interface Abbreviation {
  /** Empty where the abbreviation is the offset in digits. */
  letters: string;
  offset: number;
  isDaylight: boolean;
}

/** The facts about a zone that are in the tz database but not in Intl. */
export interface ZoneEntry {
  /** Its own name, then its aliases. */
  ids: string[];
  country: string | undefined;
  abbreviations: Abbreviation[];
}

let entries: ZoneEntry[] | undefined;
let entriesById: Map<string, ZoneEntry> | undefined;

/** A country's main zone comes before its others. The format is described in the generated file. */
export function zoneEntries(): ZoneEntry[] {
  entries ??= readEntries(readAbbreviations());
  return entries;
}

function readAbbreviations(): Abbreviation[] {
  return Array.from(
    ABBREVIATIONS.matchAll(/([A-Za-z]*)(-?\d+)(\*?)/g),
    ([, letters, minutes, mark]) => ({
      letters,
      offset: Number(minutes) * MINUTE,
      isDaylight: mark === "*",
    }),
  );
}

function readEntries(all: Abbreviation[]): ZoneEntry[] {
  return ZONES.split("\n").flatMap((line) => {
    const [country, ...zones] = line.split(" ");
    return zones.map((zone) => {
      // The names are ASCII, and the codes after them are not.
      const [, ids, codes] = /([!-~]+)(.*)/.exec(zone) as string[];
      const abbreviations = Array.from(codes, (code) => all[code.charCodeAt(0) - FIRST_CODE]);
      return { ids: ids.split("="), country: country || undefined, abbreviations };
    });
  });
}

export function findEntry(id: string): ZoneEntry | undefined {
  entriesById ??= new Map(
    zoneEntries().flatMap((entry) => entry.ids.map((known) => [known.toLowerCase(), entry])),
  );
  return entriesById.get(id.toLowerCase());
}
