import messageformat from "@messageformat/core";
import { IString } from "istring";
import { compare, type Speedups } from "./compare.js";
import { fromIlib } from "./ilib.js";
import type { Job } from "./job.js";

// Its types describe a default export, but the CommonJS module is the class itself.
const MessageFormat = messageformat as unknown as typeof messageformat.default;

const CHOICES =
  "one#{name} добавил {n} файл|few#{name} добавил {n} файла|many#{name} добавил {n} файлов|#{name} добавил {n} файла";
const icuOf = (count: string): string =>
  `{n, plural, one {{name} добавил ${count} файл} few {{name} добавил ${count} файла} many {{name} добавил ${count} файлов} other {{name} добавил ${count} файла}}`;

const countsFrom = (first: number, step: number): Params[] =>
  Array.from({ length: 200 }, (_, index) => ({
    n: first + step * index,
    name: ["Иван", "Пётр", "Олег"][index % 3],
  }));

const COUNTS = { "0 to 199": countsFrom(0, 1), Thousands: countsFrom(1000, 137) };

type Params = Record<"n", number> & Record<"name", string>;

function compareChoices(theirs: (params: Params) => string): Speedups {
  const ours = new IString(CHOICES, { locale: "ru" });
  return compare(COUNTS, (params) => ours.formatChoice(params.n, params), theirs);
}

export const MESSAGE_JOBS: Job[] = [
  {
    name: "formatChoice",
    peer: "@messageformat/core",
    target: 1,
    // With {n} and not #, so that the peer does not pay for formatting the number.
    run: () => compareChoices(new MessageFormat("ru").compile(icuOf("{n}"))),
  },
  {
    name: "formatChoice",
    peer: "ilib",
    run() {
      const theirs = new (fromIlib("IString"))(CHOICES);
      theirs.setLocale("ru-RU");
      return compareChoices((params) => theirs.formatChoice(params.n, params));
    },
  },
];
