import { run } from "./processes.js";

/** The commit that later releases must stay compatible with. */
export const RELEASE = "febf76f";

export const hasRelease = run("git", ["cat-file", "-e", `${RELEASE}^{commit}`]).status === 0;
