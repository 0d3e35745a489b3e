import type { View } from "../box/view.js";
import type { Content } from "../content.js";
import type { Job } from "../schedule/job.js";
import { complete, schedule } from "../schedule/scheduler.js";

const EVERY_CHANGE = { childList: true, characterData: true, attributes: true, subtree: true };

/** Asks for another fit when a job's children change, load, or take the focus. */
export class Triggers {
  /** Called when the children have changed, before the fit. */
  onChildrenChange: (() => void) | undefined;
  readonly #job: Job;
  readonly #view: View;
  readonly #needsFitForFocus: () => boolean;
  #mutations: MutationObserver | undefined;
  /** The custom element. `ellipsizeElement` has none: it is told when children come or go. */
  #host: Element | undefined;
  #isListening = false;
  /** The names of the custom elements among the children that were not defined. */
  #awaited: Set<string> | undefined;

  constructor(job: Job, view: View, needsFitForFocus: () => boolean) {
    this.#job = job;
    this.#view = view;
    this.#needsFitForFocus = needsFitForFocus;
  }

  /** Follows every change under an element, but not its own attributes. */
  observeChildrenOf(host: Element): void {
    this.#host = host;
    this.#observe(host);
  }

  /** Watches the content's elements, their shadow trees, and the nodes assigned to its slots. */
  follow({ elements, hasElements, slots }: Content): void {
    // An element that was a child of the box may now hold it.
    if (!this.#host) this.disconnect();
    for (const slot of slots) {
      for (const node of slot.assignedNodes()) {
        if (node.parentNode !== this.#host) this.#observe(node);
      }
    }
    for (const element of elements) {
      if (element.parentNode === this.#view.text) this.#observe(element);
      if (element.shadowRoot) this.#observe(element.shadowRoot);
      else if (element.localName.includes("-")) this.#awaitDefinition(element.localName);
    }

    // The custom element has one slot of its own. Plain text can neither load nor take the focus.
    const ownSlots = this.#host ? 1 : 0;
    if (hasElements || slots.length > ownSlots) this.#listen();
  }

  /** Takes note of changes that have not been delivered yet. */
  catchUp(): void {
    if (this.#mutations) this.#onMutations(this.#mutations.takeRecords());
  }

  disconnect(): void {
    this.#mutations?.disconnect();
  }

  #listen(): void {
    if (this.#isListening) return;
    this.#isListening = true;
    const job = this.#job;
    const { box, text } = this.#view;
    for (const type of ["load", "slotchange"]) {
      text.addEventListener(type, () => schedule(job), { capture: true });
    }
    box.addEventListener("focusout", () => {
      if (this.#needsFitForFocus()) schedule(job);
    });
    box.addEventListener("focusin", () => {
      if (!this.#needsFitForFocus()) return;
      // The browser is about to scroll to the focus, which must be in its place by then.
      schedule(job);
      complete(job);
    });
  }

  /** An element may get a shadow tree when it is defined. */
  #awaitDefinition(name: string): void {
    if (customElements.get(name) || this.#awaited?.has(name)) return;
    this.#awaited ??= new Set();
    this.#awaited.add(name);
    scheduleWhenDefined(name, new WeakRef(this.#job));
  }

  #observe(node: Node): void {
    this.#mutations ??= new MutationObserver((records) => this.#onMutations(records));
    this.#mutations.observe(node, EVERY_CHANGE);
  }

  #onMutations(records: MutationRecord[]): void {
    const isOwnAttribute = ({ type, target }: MutationRecord): boolean =>
      type === "attributes" && target === this.#host;
    if (records.every(isOwnAttribute)) return;
    this.onChildrenChange?.();
    schedule(this.#job);
  }
}

function scheduleWhenDefined(name: string, reference: WeakRef<Job>): void {
  customElements.whenDefined(name).then(
    () => {
      const job = reference.deref();
      if (job) schedule(job);
    },
    // A name like SVG's `font-face` cannot be defined.
    () => {},
  );
}
