import { createRequire } from "node:module";

/** As much of ilib as the benchmarks use; it has no types. */
interface Classes {
  GlyphString: new (text: string) => { truncate(length: number): string };
  IString: new (text: string) => {
    setLocale(locale: string): void;
    formatChoice(value: number, params: object): string;
  };
  DateFmt: new (options: object) => { format(date: Date): string };
}

export function fromIlib<Name extends keyof Classes>(name: Name): Classes[Name] {
  return createRequire(import.meta.url)(`ilib/lib/${name}.js`) as Classes[Name];
}
