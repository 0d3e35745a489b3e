let isFaulty: boolean | undefined;

/**
 * Whether this is the old `-webkit-line-clamp`, which WebKit has. It takes the lines inside a button
 * or an inline block for its own, and so hides text that fits. It cannot be vertical either, and
 * that is what tells it apart without a layout.
 */
export function hasFaultyClamp(): boolean {
  if (isFaulty === undefined) {
    const probe = document.createElement("istring-probe");
    probe.style.cssText =
      "display:-webkit-box;-webkit-box-orient:vertical;writing-mode:vertical-rl";
    document.documentElement.append(probe);
    isFaulty = getComputedStyle(probe).writingMode !== "vertical-rl";
    probe.remove();
  }
  return isFaulty;
}
