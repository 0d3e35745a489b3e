import { existsSync } from "node:fs";

export const KOREAN_SAMPLE = "../shared/cases/korean.json";
export const hasKoreanSample = existsSync(KOREAN_SAMPLE);
