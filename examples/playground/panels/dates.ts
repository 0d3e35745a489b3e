import { DateFactory, DateFmt, type DateFmtOptions, TimeZone } from "istring/datetime";
import { byId, element, live, row } from "../page.js";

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
  } as DateFmtOptions;
  const zone = new TimeZone({ id: byId("zone").value });
  const formats = LENGTHS.map((length) => {
    const formatter = new DateFmt({
      ...options,
      length,
      type: "datetime",
      date: length === "full" ? "dmwy" : "dmy",
    });
    return row(
      length,
      element("bdi", formatter.format(instant)),
      element("code", formatter.getTemplate()),
    );
  });
  byId("date-facts").replaceChildren(
    ...formats,
    row(
      "relative",
      element(
        "bdi",
        new DateFmt({ ...options, length: "long" }).formatRelative(DateFactory(), instant),
      ),
      "",
    ),
    row(
      "zone",
      `${zone.getDisplayName(instant)}, ${zone.getDisplayName(instant, "rfc822")}`,
      element("code", zone.getDisplayName(instant, "long")),
    ),
  );
}
