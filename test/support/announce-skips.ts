import { hasKoreanSample, KOREAN_SAMPLE } from "./korean-sample.js";
import { hasUcd } from "./ucd.js";

export function teardown() {
  if (process.env.SKIPS_ANNOUNCED) return;
  process.env.SKIPS_ANNOUNCED = "yes";
  if (!hasUcd) {
    console.warn(
      "SKIPPED: the Unicode conformance tests. Set UCD_DIR to a folder with the Unicode 17 data files to run them.",
    );
  }
  if (!hasKoreanSample)
    console.warn(`SKIPPED: the Korean sample cases. There is no ${KOREAN_SAMPLE}.`);
}
