import { CATALOG_JOBS } from "./catalog-jobs.js";
import { CHECK_JOBS } from "./check-jobs.js";
import { CHOICE_JOBS } from "./choice-jobs.js";
import { CUT_JOBS } from "./cut-jobs.js";
import { DATE_JOBS } from "./date-jobs.js";
import { GRAPHEME_JOBS } from "./grapheme-jobs.js";
import type { Job } from "./job.js";
import { NORMALIZE_JOBS } from "./normalize-jobs.js";
import { PAD_JOBS } from "./pad-jobs.js";
import { SEARCH_JOBS } from "./search-jobs.js";
import { STARTUP_JOBS } from "./startup-jobs.js";
import { STRING_JOBS } from "./string-jobs.js";
import { TRANSLATE_JOBS } from "./translate-jobs.js";

/** By the table that they are in. */
export const JOBS: Record<string, Job[]> = {
  text: [...GRAPHEME_JOBS, ...CUT_JOBS, ...PAD_JOBS, ...SEARCH_JOBS, ...NORMALIZE_JOBS],
  messages: [
    ...TRANSLATE_JOBS,
    ...CATALOG_JOBS,
    ...CHOICE_JOBS,
    ...CHECK_JOBS,
    ...DATE_JOBS,
    ...STARTUP_JOBS,
  ],
  strings: STRING_JOBS,
};
