import { Fitter, toFitSettings } from "./fitter.js";
import { flush, schedule, start, stop } from "./scheduler.js";

/** An `<istring-ellipsis>`. It fires `truncatedchange`, which bubbles, when `truncated` changes. */
export interface EllipsisElement extends HTMLElement {
  /** Whether the text is cut, as the attribute of the same name shows. */
  readonly truncated: boolean;
}

declare global {
  interface HTMLElementTagNameMap {
    "istring-ellipsis": EllipsisElement;
  }
}

const TAG = "istring-ellipsis";

/**
 * Registers `<istring-ellipsis lines position boundary ellipsis>`, which keeps its text fitted and
 * never touches its children. On a server, and when called again, it does nothing.
 */
export function defineEllipsisElement(): void {
  if (typeof customElements === "undefined" || customElements.get(TAG)) return;
  // A constructed sheet needs no exemption from a content security policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(":host{display:block}:host([hidden]){display:none}");

  class Ellipsis extends HTMLElement implements EllipsisElement {
    static observedAttributes = ["lines", "position", "boundary", "ellipsis"];

    readonly #mutations = new MutationObserver(() => this.#readText());
    readonly #fitter = new Fitter(this, toFitSettings("", {}), (truncated) => {
      this.toggleAttribute("truncated", truncated);
      this.dispatchEvent(
        new CustomEvent("truncatedchange", { bubbles: true, detail: { truncated } }),
      );
    });

    constructor() {
      super();
      const { box, full } = this.#fitter.view;
      const root = this.attachShadow({ mode: "open" });
      root.adoptedStyleSheets = [sheet];
      full.append(this.ownerDocument.createElement("slot"));
      root.append(box);
    }

    get truncated(): boolean {
      if (this.#mutations.takeRecords().length) this.#readText();
      flush();
      return this.#fitter.isTruncated;
    }

    connectedCallback(): void {
      this.#mutations.observe(this, { childList: true, characterData: true, subtree: true });
      // A clone arrives with its original's attribute.
      this.toggleAttribute("truncated", this.#fitter.isTruncated);
      this.#readText();
      start(this.#fitter);
    }

    disconnectedCallback(): void {
      this.#mutations.disconnect();
      stop(this.#fitter);
    }

    attributeChangedCallback(): void {
      const [lines, position, boundary, ellipsis] = Ellipsis.observedAttributes.map(
        (name) => this.getAttribute(name) ?? undefined,
      );
      const options = {
        lines: /^\d+$/.test(lines ?? "") ? Number(lines) : lines,
        position,
        boundary,
        ellipsis,
      };
      this.#fitter.settings = toFitSettings("", options as object);
      schedule(this.#fitter);
    }

    #readText(): void {
      this.#fitter.text = this.textContent;
      schedule(this.#fitter);
    }
  }
  customElements.define(TAG, Ellipsis);
}
