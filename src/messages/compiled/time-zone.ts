import { sharedIfMade } from "../../base/shared.js";
import type { Settings } from "../../locale/settings.js";
import { toTimeZone } from "../../locale/defaults.js";
import type { RuntimeOptions } from "../translator/types.js";

/** Checks the option `timeZone`, or takes the default. Only a project that shows dates needs this. */
export function withTimeZone(options: RuntimeOptions = {}): RuntimeOptions {
  const timeZone = options.timeZone ?? sharedIfMade<Settings>("settings")?.timeZone;
  return { ...options, timeZone: timeZone === undefined ? timeZone : toTimeZone(timeZone) };
}
