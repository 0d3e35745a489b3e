import { byId, element } from "./page.js";

/** A string literal or an attribute's value, or the start of a comment. */
const TOKEN = /("(?:[^"\\\n]|\\.)*"| \/\/ )/;

/** Shows lines of code, and a button that copies them, in the element `${name}-code`. */
export function showCode(name: string, lines: string[]): void {
  const block = byId(`${name}-code`);
  if (!block.firstChild) {
    const code = element("code");
    block.append(copyButton(code), element("pre", code));
  }
  block.querySelector("code")?.replaceChildren(...lines.join("\n").split(TOKEN).map(highlight));
}

/** <bdi> keeps a right-to-left string from reordering the code around it. */
function highlight(text: string, index: number): Node | string {
  if (index % 2 === 0) return text;
  return element(text.startsWith('"') ? "bdi" : "span", text);
}

function copyButton(code: HTMLElement): HTMLElement {
  const button = element("button", "Copy");
  button.ariaLive = "polite";
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(code);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 2000);
  };
  button.addEventListener("click", () => void copy());
  return button;
}
