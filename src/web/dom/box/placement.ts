import { Content } from "../content.js";
import { InlineStyles } from "../inline-styles.js";
import { type Steps, write } from "../schedule/steps.js";
import type { FitSettings } from "../settings.js";
import { flexLayoutOf } from "./container.js";
import { hasFaultyClamp } from "./faulty-clamp.js";
import { markersOf } from "./markers.js";
import { adoptSheet } from "./sheet.js";
import type { Scene } from "./verdict.js";
import type { View } from "./view.js";
import type { WrappedChildren } from "./wrapped-children.js";

/** A view's place in the page's layout. */
export class Placement {
  /** The element that holds the box, with the styles that we have given it. */
  container: InlineStyles;
  /** Absent from the custom element, whose children cannot be moved. */
  wrapped: WrappedChildren | undefined;
  readonly #host: HTMLElement;
  readonly #view: View;

  constructor(host: HTMLElement, view: View) {
    this.container = new InlineStyles(host);
    this.#host = host;
    this.#view = view;
  }

  /** Whether the page gives the text a tooltip, or with an empty title, asks for none. */
  get hasTitle(): boolean {
    return this.#host.hasAttribute("title") || this.container.element.hasAttribute("title");
  }

  /** Puts the view in its place in the page's layout, and reads its content. */
  *readScene(settings: FitSettings): Steps<Scene> {
    const view = this.#view;
    const { wrapped } = this;
    if (wrapped) yield* wrapped.arrange();
    const element = view.box.parentElement ?? this.#host;
    // The page may have changed the styles that ours replaced.
    if (this.container.has("display") || view.has("inline") || element !== this.container.element) {
      yield* write(() => {
        this.container.restoreAll();
        this.container = new InlineStyles(element);
      });
    }

    const style = getComputedStyle(element);
    const hasChildItems = !wrapped && element.querySelector(":scope > :not([slot=more])");
    const flexLayout = hasChildItems ? flexLayoutOf(style) : "";
    if (flexLayout || view.has("items")) yield* write(() => view.setFlexLayout(flexLayout));
    // Inside the faulty clamp, a child's computed style never says that it floats.
    const hasElements = (wrapped ? view.text : element).firstElementChild;
    if (hasElements && view.has("wraps") && hasFaultyClamp()) {
      yield* write(() => view.setUnclamped(true));
    }

    // The element may have been moved into another tree.
    if (wrapped || element.querySelector("dialog, [popover]")) adoptSheet(element, "page");
    const content = new Content(view.text, style, view.has("items"));
    const { container } = this;
    return { view, container, style, markers: markersOf(element, style), content, settings };
  }
}
