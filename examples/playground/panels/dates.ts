import { DateFactory, DateFmt, type DateFmtOptions, TimeZone } from "istring/datetime";
import { showCode } from "../code-block.js";
import { byId, element, live, row } from "../page.js";
import { example, literal } from "../source.js";

const LENGTHS = ["short", "medium", "long", "full"] as const;

export function startDates(): void {
  byId("zones").append(...TimeZone.getAvailableIds().map((id) => element("option", id)));
  live("dates", render);
}

function render(): void {
  const instant = `${byId("instant").value}Z`;
  const options = {
    locale: byId("locale").value,
    timezone: byId("zone").value,
    calendar: byId("calendar").value || undefined,
    type: "datetime",
  } as DateFmtOptions;
  const zone = new TimeZone({ id: byId("zone").value });
  const formats = LENGTHS.map((length) => {
    const date = length === "full" ? "dmwy" : "dmy";
    const formatter = new DateFmt({ ...options, length, date });
    return { length, date, text: formatter.format(instant), template: formatter.getTemplate() };
  });
  const relative = new DateFmt({ ...options, length: "long" }).formatRelative(
    DateFactory(),
    instant,
  );
  const abbreviation = zone.getDisplayName(instant);
  const offset = zone.getDisplayName(instant, "rfc822");
  const name = zone.getDisplayName(instant, "long");

  byId("date-facts").replaceChildren(
    ...formats.map(({ length, text, template }) =>
      row(length, element("bdi", text), element("code", template)),
    ),
    row("relative", element("bdi", relative), ""),
    row("zone", `${abbreviation}, ${offset}`, element("code", name)),
  );
  showCode("dates", [
    'import { DateFactory, DateFmt, TimeZone } from "istring/datetime";',
    "",
    `const instant = ${literal(instant)};`,
    `const options = ${literal(options)};`,
    ...formats.map(({ length, date, text }) =>
      example(
        `new DateFmt({ ...options, length: "${length}", date: "${date}" }).format(instant)`,
        text,
      ),
    ),
    example(
      'new DateFmt({ ...options, length: "long" }).formatRelative(DateFactory(), instant)',
      relative,
    ),
    "",
    "const zone = new TimeZone({ id: options.timezone });",
    example("zone.getDisplayName(instant)", abbreviation),
    example('zone.getDisplayName(instant, "rfc822")', offset),
    example('zone.getDisplayName(instant, "long")', name),
  ]);
}
