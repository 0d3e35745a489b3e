import { readFileSync } from "node:fs";
import { join } from "node:path";

export const CODE_POINT_COUNT = 0x110000;

export interface Entry {
  first: number;
  last: number;
  /** The fields after the code points. */
  fields: string[];
}

/** A folder laid out as the Unicode Character Database is. */
export class Ucd {
  constructor(private readonly directory: string) {}

  get version(): string {
    const version = /^# Scripts-([\d.]+)\.txt/.exec(this.read("Scripts.txt"))?.[1];
    if (!version) throw new Error(`Scripts.txt in ${this.directory} names no version`);
    return version;
  }

  /** The fields of each line that is not a comment. */
  rows(file: string): string[][] {
    return this.read(file)
      .split("\n")
      .map((line) => line.split("#")[0].trim())
      .filter(Boolean)
      .map((line) => line.split(";").map((field) => field.trim()));
  }

  /** The lines of a file whose first field is a code point or a range. */
  entries(file: string): Entry[] {
    const entries: Entry[] = [];
    for (const [range, ...fields] of this.rows(file)) {
      const [first, last = first] = range.split("..").map((hex) => parseInt(hex, 16));
      // UnicodeData.txt writes a range as two lines.
      if (fields[0].endsWith(", Last>")) entries[entries.length - 1].last = last;
      else entries.push({ first, last, fields });
    }
    return entries;
  }

  /** For every code point, what `pick` takes from its line; `undefined` if it has none. */
  property(file: string, pick: (fields: string[]) => string | undefined): (string | undefined)[] {
    const values = new Array<string | undefined>(CODE_POINT_COUNT).fill(undefined);
    for (const { first, last, fields } of this.entries(file)) {
      const value = pick(fields);
      if (value !== undefined) values.fill(value, first, last + 1);
    }
    return values;
  }

  /** For every code point, whether it has a binary property. */
  flag(file: string, name: string): boolean[] {
    return this.property(file, ([field]) => (field === name ? name : undefined)).map(Boolean);
  }

  private read(file: string): string {
    return readFileSync(join(this.directory, file), "utf8");
  }
}
