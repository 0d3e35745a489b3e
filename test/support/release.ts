import { run } from "./processes.js";

/** The commits that later releases must stay compatible with, and the entry points of each. */
export const RELEASES = {
  febf76f: "index node icu ilib dom korean datetime".split(" "),
  "9f20636": "index node icu ilib dom korean datetime i18n html terminal".split(" "),
};

export function hasCommit(commit) {
  return run("git", ["cat-file", "-e", `${commit}^{commit}`]).status === 0;
}
