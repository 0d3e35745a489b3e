// UAX #29 rule by rule, over the UCD's own properties. It shares no table and no state with src/.
import { ucd } from "../../support/ucd.js";

/** For each code point, its values of the three properties, as in "Extend InCB=Linker". */
export function readProperties() {
  const conjuncts = ucd.property("DerivedCoreProperties.txt", ([name, value]) =>
    name === "InCB" ? ` InCB=${value}` : undefined,
  );
  const pictographs = ucd.flag("emoji/emoji-data.txt", "Extended_Pictographic");
  return ucd
    .property("auxiliary/GraphemeBreakProperty.txt", ([value]) => value)
    .map(
      (value = "Other", codePoint) =>
        value + (conjuncts[codePoint] ?? "") + (pictographs[codePoint] ? " ExtPict" : ""),
    );
}

/** `values` has a list of property values for each code point. */
function joinsAt(values, index) {
  const is = (at, ...wanted) => at >= 0 && wanted.some((value) => values[at].includes(value));
  const backOver = (at, value) => (is(at, value) ? backOver(at - 1, value) : at);
  const [left, right] = [index - 1, index];
  if (is(left, "CR") && is(right, "LF")) return true; // GB3
  if (is(left, "Control", "CR", "LF") || is(right, "Control", "CR", "LF")) return false; // GB4, GB5
  return (
    (is(left, "L") && is(right, "L", "V", "LV", "LVT")) || // GB6
    (is(left, "LV", "V") && is(right, "V", "T")) || // GB7
    (is(left, "LVT", "T") && is(right, "T")) || // GB8
    is(right, "Extend", "ZWJ", "SpacingMark") || // GB9, GB9a
    is(left, "Prepend") || // GB9b
    (is(right, "InCB=Consonant") && is(backOver(left, "InCB=Extend"), "InCB=Linker")) || // GB9c
    (is(right, "ExtPict") && is(left, "ZWJ") && is(backOver(left - 1, "Extend"), "ExtPict")) || // GB11
    (is(right, "Regional_Indicator") && (left - backOver(left, "Regional_Indicator")) % 2 === 1) // GB12, GB13
  );
}

export function splitByRules(text, properties) {
  const characters = [...text];
  const values = characters.map((character) => properties[character.codePointAt(0)].split(" "));
  const parts = [];
  characters.forEach((character, index) => {
    if (index > 0 && joinsAt(values, index)) parts[parts.length - 1] += character;
    else parts.push(character);
  });
  return parts;
}
