import { hasKoreanSample, KOREAN_SAMPLE } from "./korean-sample.js";
import { hasCompiler, hasGettext, hasIcu4c, hasPython } from "./references.js";
import { hasCommit, RELEASES } from "./release.js";
import { hasCatalogs, hasIcuSample, ICU_SAMPLE } from "./shared.js";
import { hasUcd } from "./ucd.js";

const NEEDS = [
  [hasUcd, "the Unicode conformance tests. They need the Unicode 18 data files in UCD_DIR."],
  [hasKoreanSample, `the Korean sample cases. There is no ${KOREAN_SAMPLE}.`],
  [hasIcuSample, `the ICU sample cases. There is no ${ICU_SAMPLE}.`],
  [hasCatalogs, "the catalogs of real applications. They need those files in CATALOGS_DIR."],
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
  const unmet = NEEDS.filter(([isMet]) => !isMet);
  for (const [, skipped] of unmet) console.warn(`SKIPPED: ${skipped}`);
  if (unmet.length) console.warn('See "Test data" in CONTRIBUTING.md.');
}
