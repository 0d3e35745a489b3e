import stringWidth from "string-width";

/** Figures, as the manual shows them. */
export interface Table {
  /** A page has the table after `<!-- bench: NAME -->`. */
  name: string;
  head: string[];
  rows: string[][];
}

/** A part of the benchmarks. With a filter, it measures only the rows that have it in their names. */
export type Section = (filter: string) => Table[] | Promise<Table[]>;

/** Two digits tell all that a timing can, but a larger number is not rounded to tens. */
export function rounded(value: number): string {
  return value >= 9.95 ? value.toFixed(0) : value.toPrecision(2);
}

export function times(ratio: number): string {
  return `${rounded(ratio)}×`;
}

export function toMarkdown({ head, rows }: Table): string {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => stringWidth(row[column]))),
  );
  return [head, widths.map((width) => "-".repeat(width)), ...rows]
    .map(
      (row) =>
        `| ${row.map((cell, column) => cell + " ".repeat(widths[column] - stringWidth(cell))).join(" | ")} |\n`,
    )
    .join("");
}

function placeOf(name: string): RegExp {
  return new RegExp(`(?<=<!-- bench: ${name} -->\\n\\n)(?:\\|.*\\n)+`);
}

/** The page with the table in its place, if it has one for it. */
export function withTable(page: string, table: Table): string {
  return page.replace(placeOf(table.name), () => toMarkdown(table));
}

export function readTable(page: string, name: string): Table {
  const lines = placeOf(name).exec(page)?.[0].trimEnd().split("\n");
  if (!lines) throw new Error(`the page has no table named ${name}`);
  const [head, , ...rows] = lines.map((line) =>
    line
      .slice(1, -1)
      .split("|")
      .map((cell) => cell.trim()),
  );
  return { name, head, rows };
}
