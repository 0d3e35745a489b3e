import { readTable, type Table, times } from "./table.js";

interface Rival {
  name: string;
  job: string;
  /** The start of its row in a table of speeds. */
  speed: [table: string, ...cells: string[]];
  /** The rows of ours and of theirs in the table of sizes. What the host has built in has none. */
  sizes: [ours: string, theirs?: string];
}

const RIVALS: Rival[] = [
  {
    name: "`intl-messageformat`",
    job: "Translating with ICU",
    speed: ["messages", "`t`, ICU", "`intl-messageformat`, ready"],
    sizes: ["`createI18n` with `icu`", "`intl-messageformat`"],
  },
  {
    name: "`i18next`",
    job: "Translating its catalogs",
    speed: ["messages", "`t`, i18next's syntax"],
    sizes: ["`createI18n` with `i18next`", "`i18next`"],
  },
  {
    name: "`unicode-segmenter`",
    job: "Counting graphemes",
    speed: ["text", "`countGraphemes`"],
    sizes: ["`countGraphemes`", "`unicode-segmenter`"],
  },
  {
    name: "`cli-truncate`",
    job: "Cutting coloured output",
    speed: ["text", "`terminal.ellipsize`, styled"],
    sizes: ["`terminal.ellipsize`", "`cli-truncate`"],
  },
  {
    name: "`truncate-html`",
    job: "Cutting HTML",
    speed: ["text", "`html.ellipsize`, styled"],
    sizes: ["`html.ellipsize`", "`truncate-html`"],
  },
  {
    name: "`fast-wrap-ansi`",
    job: "Wrapping coloured output",
    speed: ["text", "`terminal.wrap`, styled"],
    sizes: ["`terminal.wrap`", "`fast-wrap-ansi`"],
  },
  {
    name: "`Intl`",
    job: "A first date in a locale",
    speed: ["messages", "`DateFmt`, a first date in a locale"],
    sizes: ["`DateFmt`, `DateFactory` and `TimeZone`"],
  },
];

/** The README's table, from those in the page on performance. A loss is in bold. */
export function comparisonOf(page: string): Table {
  function rowOf(table: string, ...start: string[]): string[] {
    const row = readTable(page, table).rows.find((cells) =>
      start.every((cell, column) => cells[column] === cell),
    );
    if (!row) throw new Error(`the table ${table} has no row for ${start.join(", ")}`);
    return row;
  }
  const sizeOf = (label: string): string => rowOf("size", label)[1];
  function compared(name: string, job: string, speed: number, sizes: Rival["sizes"]): string[] {
    const [ours, theirs] = [sizeOf(sizes[0]), sizes[1] ? sizeOf(sizes[1]) : "0"];
    return rowFor(name, job, speed, ours, theirs);
  }
  /** The speed is on a whole catalog, and the size that of a page with 30 messages. */
  function compiled(name: string): string[] {
    const [, ours, , theirs] = readTable(page, "compiled-size").rows.find(
      ([bundle, , peer]) => bundle === "ICU, page" && peer === name,
    ) as string[];
    const speed = parseFloat(rowOf("compiled-speed", name)[1]);
    return rowFor(name, "A page with compiled ICU", speed, ours, theirs);
  }
  /** In Chromium, on two lines. */
  const timeOf = (cut: string): number => Number(rowOf("pages", cut)[1].split(", ")[1]);

  const rows = RIVALS.map(({ name, job, speed, sizes }) =>
    compared(name, job, parseFloat(rowOf(...speed)[2]), sizes),
  );
  const job = "Clamping 100 elements";
  const ourTime = timeOf("End, 100");
  const clampTime = timeOf("`clampElement`, 500, every one read");
  rows.push(
    compared("`shave`", job, timeOf("`shave`, 100") / ourTime, ["`ellipsizeElement`", "`shave`"]),
    compared("CSS `line-clamp`", "Clamping 500, and asking each", 1 / clampTime, [
      "`clampElement`",
    ]),
  );
  rows.unshift(compiled("Lingui"), compiled("Paraglide"));
  return { name: "comparison", head: ["Instead of", "For", "Our speed", "Our kB", "Its kB"], rows };
}

function rowFor(name: string, job: string, speed: number, ours: string, theirs: string): string[] {
  const isLarger = Number(ours) > Number(theirs);
  return [name, job, marked(times(speed), speed < 1), marked(ours, isLarger), theirs];
}

function marked(figure: string, isLoss: boolean): string {
  return isLoss ? `**${figure}**` : figure;
}
