import { hasKoreanSample, KOREAN_SAMPLE } from "./korean-sample.js";
import { hasCompiler, hasGettext, hasIcu4c, hasPython } from "./references.js";
import { hasCommit, RELEASES } from "./release.js";
import { CATALOGS, hasCatalogs, hasIcuSample, ICU_SAMPLE } from "./shared.js";
import { hasUcd } from "./ucd.js";

const NEEDS = [
  [
    hasUcd,
    "the Unicode conformance tests. Set UCD_DIR to a folder with the Unicode 18 data files to run them.",
  ],
  [hasKoreanSample, `the Korean sample cases. There is no ${KOREAN_SAMPLE}.`],
  [hasIcuSample, `the ICU sample cases. There is no ${ICU_SAMPLE}.`],
  [hasCatalogs, `the catalogs of real applications. There is no ${CATALOGS}.`],
  ...Object.keys(RELEASES).map((commit) => [
    hasCommit(commit),
    `the compatibility tests of ${commit}. They need that commit in git's history.`,
  ]),
  [hasIcu4c, "the comparison with ICU4C. It needs g++ and libicu-dev."],
  [hasGettext, "the comparison with GNU gettext. It needs msgfmt."],
  [hasCompiler, "the comparison with C's printf. It needs g++."],
  [hasPython, "the comparison with Python's formatting. It needs python3, 3.10 or later."],
];

export function teardown() {
  if (process.env.SKIPS_ANNOUNCED) return;
  process.env.SKIPS_ANNOUNCED = "yes";
  for (const [isMet, skipped] of NEEDS) if (!isMet) console.warn(`SKIPPED: ${skipped}`);
}
