let isFaulty: boolean | undefined;

/**
 * Whether the browser has the old `-webkit-line-clamp`, as WebKit does. That clamp also counts the
 * lines inside a button or an inline block, and so hides text that fits. It cannot be vertical
 * either, which lets us detect it without a layout.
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
