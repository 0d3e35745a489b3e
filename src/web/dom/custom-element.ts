import {
  adoptEarlyProperties,
  attributeNames,
  AttributeOptions,
  reflectAttributes,
  withoutAttribute,
} from "./attributes.js";
import { adoptSheet } from "./box/sheet.js";
import { Fitter } from "./fitter.js";
import { complete, schedule, start, stop } from "./schedule/scheduler.js";
import { toSettings } from "./settings.js";

/** `truncatedchange`, which bubbles. */
export type TruncatedChangeEvent = CustomEvent<{
  /** The element's new `truncated`. */
  truncated: boolean;
}>;

/** An `<istring-ellipsis>`. Each property but `truncated` reflects the attribute of its name. */
export interface EllipsisElement extends HTMLElement {
  /** The greatest number of lines. The default is 1. */
  lines: number;
  /** Where text is taken out. The default is `"end"`. */
  position: "end" | "start" | "middle";
  /** `"word"` keeps whole words, unless not even one fits. The default is `"grapheme"`. */
  boundary: "grapheme" | "word";
  /** The text that marks the cut. The default is `"…"`. */
  ellipsis: string;
  /** Keeps a file name's extension, and cuts the text before it. Its attribute is `keep-extension`. */
  keepExtension: boolean;
  /** Shows all of the text. */
  expanded: boolean;
  /**
   * Whether the text is cut, or would be if it were not expanded. The attribute of the same name
   * shows it, and `truncatedchange` tells when it changes.
   */
  readonly truncated: boolean;
}

declare global {
  interface HTMLElementTagNameMap {
    "istring-ellipsis": EllipsisElement;
  }
  interface GlobalEventHandlersEventMap {
    truncatedchange: TruncatedChangeEvent;
  }
}

const TAG = "istring-ellipsis";

/**
 * Registers `<istring-ellipsis>`, which keeps its children fitted and never touches them. A child
 * with `slot="more"` follows the ellipsis. On a server, and when called again, it does nothing.
 */
export function defineEllipsisElement(): void {
  if (typeof customElements === "undefined" || customElements.get(TAG)) return;

  class Ellipsis extends HTMLElement {
    static observedAttributes = attributeNames();

    static {
      reflectAttributes(this.prototype, (element) => element.#given.options);
    }

    readonly #given = new AttributeOptions();
    readonly #fitter = new Fitter(this, toSettings({}), (truncated) => {
      this.toggleAttribute("truncated", truncated);
      this.dispatchEvent(
        new CustomEvent("truncatedchange", { bubbles: true, detail: { truncated } }),
      );
    });

    constructor() {
      super();
      const { view } = this.#fitter;
      view.text.append(view.create("slot"));
      this.attachShadow({ mode: "open" }).append(view.box);
      this.#fitter.triggers.onChildrenChange = () => this.#findMore();
    }

    get truncated(): boolean {
      this.#given.reportErrors();
      this.#fitter.triggers.catchUp();
      complete(this.#fitter);
      return this.#fitter.isTruncated;
    }

    override get attributes(): NamedNodeMap {
      const all = super.attributes;
      return this.hasAttribute("truncated") ? withoutAttribute(all, "truncated") : all;
    }

    connectedCallback(): void {
      const fitter = this.#fitter;
      adoptEarlyProperties(this);
      adoptSheet(fitter.box, "shadow");
      fitter.triggers.observeChildrenOf(this);
      // A clone arrives with its original's attribute.
      this.toggleAttribute("truncated", fitter.isTruncated);
      this.#findMore();
      fitter.configure();
      start(fitter);
    }

    disconnectedCallback(): void {
      this.#fitter.triggers.disconnect();
      stop(this.#fitter);
    }

    attributeChangedCallback(name: string, _before: string | null, value: string | null): void {
      this.#given.read(name, value);
      this.#fitter.configure(toSettings(this.#given.options));
      schedule(this.#fitter);
    }

    /** A slot for the trailing control is made only when there is one. */
    #findMore(): void {
      const { view } = this.#fitter;
      const hasMore = this.firstElementChild && this.querySelector(":scope > [slot=more]");
      if (!hasMore) view.setMore();
      else if (!view.more) view.setMore(Object.assign(view.create("slot"), { name: "more" }));
    }
  }
  customElements.define(TAG, Ellipsis);
}
