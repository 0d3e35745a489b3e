import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** A stretch of time with one offset. */
export interface Period {
  /** In milliseconds since 1970. */
  start: number;
  /** In minutes. */
  offset: number;
  abbreviation: string;
  isDaylight: boolean;
}

/** An installed tz database, such as /usr/share/zoneinfo, read with the help of `zdump`. */
export class Tzdb {
  private readonly source: string[][];

  constructor(private readonly directory: string) {
    this.source = this.lines("tzdata.zi").map((line) => line.split(" "));
  }

  get version(): string {
    return this.source[0][2];
  }

  get zones(): string[] {
    return this.source
      .filter(([kind, name]) => kind === "Z" && name !== "Factory")
      .map(([, name]) => name);
  }

  /** The zone that each alias stands for. */
  get links(): Map<string, string> {
    return new Map(
      this.source.filter(([kind]) => kind === "L").map(([, target, alias]) => [alias, target]),
    );
  }

  /** Each zone's country, in the order of zone.tab. */
  get countries(): Map<string, string> {
    const rows = this.lines("zone.tab").filter((line) => !line.startsWith("#"));
    return new Map(rows.map((row) => row.split("\t")).map(([country, , zone]) => [zone, country]));
  }

  /** A zone's periods from 1970 to 2037. */
  periods(zone: string): Period[] {
    const output = execFileSync("zdump", ["-i", "-c", "1970,2038", resolve(this.directory, zone)], {
      encoding: "utf8",
    });
    const rows = output.split("\n").filter((line) => line.includes("\t"));
    return rows.map((row) => {
      const [date, time, written, abbreviation = "", flag] = row.split("\t");
      const [hours, minutes = 0, seconds = 0] = (written.match(/\d\d/g) ?? []).map(Number);
      const offset = (written.startsWith("-") ? -1 : 1) * (hours * 60 + minutes + seconds / 60);
      const start =
        date === "-" ? 0 : Date.parse(`${date}T${`${time}:00:00`.slice(0, 8)}Z`) - offset * 60_000;
      return { start, offset, abbreviation, isDaylight: flag === "1" };
    });
  }

  private lines(file: string): string[] {
    return readFileSync(join(this.directory, file), "utf8").trimEnd().split("\n");
  }
}
