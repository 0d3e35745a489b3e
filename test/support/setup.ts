import fc from "fast-check";
import { afterEach, beforeEach, vi } from "vitest";
import { setDefaults } from "../../src/locale/defaults.js";

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20261221),
  numRuns: Number(process.env.RUNS ?? 1000),
});

beforeEach(() => {
  setDefaults({ locale: "en-US", timeZone: undefined, loader: undefined, rangeEnd: undefined });
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});
