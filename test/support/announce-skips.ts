import { hasUcd } from "./ucd.js";

export function teardown() {
  if (hasUcd || process.env.SKIPS_ANNOUNCED) return;
  process.env.SKIPS_ANNOUNCED = "yes";
  console.warn(
    "SKIPPED: the Unicode conformance tests. Set UCD_DIR to a folder with the Unicode 17 data files to run them.",
  );
}
