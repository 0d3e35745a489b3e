import type { CutPlan } from "../../text/truncate/cut.js";
import { toEllipsis } from "../../text/truncate/truncate.js";
import { toExpanded, toLines } from "./checks.js";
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
  return {
    lines: toLines(options.lines),
    expanded: toExpanded(options.expanded),
    ellipsis: toEllipsis(options),
    plan: toFitPlan("", options),
  };
}

/** Whether the settings ask for the only cut that CSS can make. */
export function isNativeCut({ ellipsis, plan }: FitSettings): boolean {
  return ellipsis === "…" && plan.position === "end" && !plan.byWord && !plan.keepExtension;
}
