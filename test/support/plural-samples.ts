import { supplemental } from "../../scripts/lib/cldr.js";

/** Every sample of CLDR, as `[locale, number, class]`, with ranges such as `0.0~1.5` spelt out. */
export function pluralSamples(type) {
  const ruleSets = supplemental(type === "cardinal" ? "plurals" : "ordinals")[
    `plurals-type-${type}`
  ];
  return Object.entries(ruleSets).flatMap(([locale, rules]) =>
    Object.entries(rules).flatMap(([key, rule]) =>
      rule
        .slice(rule.indexOf("@"))
        .match(/[\d.c~]*\d/g)
        .flatMap(expand)
        .map((sample) => [locale, sample, key.replace("pluralRule-count-", "")]),
    ),
  );
}

function expand(sample) {
  if (!sample.includes("~")) return [sample];
  const decimals = sample.split("~")[0].split(".")[1]?.length ?? 0;
  const [first, last] = sample.split("~").map((end) => Number(end.replace(".", "")));
  return Array.from({ length: last - first + 1 }, (_, step) =>
    ((first + step) / 10 ** decimals).toFixed(decimals),
  );
}
