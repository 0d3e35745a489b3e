import { invalidArgument } from "../../base/error.js";
import type { CutPlan } from "../../text/truncate/cut.js";
import { toEllipsis } from "../../text/truncate/truncate.js";
import { type FitOptions, toFitPlan } from "./fit-text.js";

/** Checked options. */
export interface FitSettings {
  lines: number;
  expanded: boolean;
  ellipsis: string;
  plan: CutPlan;
}

/** The options that the custom element and `ellipsizeElement` share, before they are checked. */
export interface SettingsOptions extends FitOptions {
  lines?: number;
  expanded?: boolean;
}

export function toSettings(options: SettingsOptions): FitSettings {
  const { lines = 1, expanded = false } = options;
  if (!Number.isInteger(lines) || lines < 1) {
    throw invalidArgument("lines", "a whole number from 1", lines);
  }
  if (typeof expanded !== "boolean") throw invalidArgument("expanded", "true or false", expanded);
  return { lines, expanded, ellipsis: toEllipsis(options), plan: toFitPlan("", options) };
}

/** Whether these ask for the one cut that CSS makes. */
export function isNativeCut({ ellipsis, plan }: FitSettings): boolean {
  return ellipsis === "…" && plan.position === "end" && !plan.byWord && !plan.keepExtension;
}
