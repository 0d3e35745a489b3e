// Asks for a review of the jobs whose styles a change of the page may have reached. Only the
// ancestors of a box and their neighbours are observed, so other changes cost nothing.
import type { Job } from "../schedule/job.js";
import { isElement, shownParent } from "../shown-tree.js";

/**
 * A rule with `+` or `:has()` styles an element by the state of another. Such changes are followed
 * only among neighbours: the elements under an ancestor that holds at most this many boxes.
 */
const FEW = 32;

/** After these, the state of the target's ancestors may have changed too, as `:active` does. */
const STATE_EVENTS = "focusin focusout pointerdown pointerup change reset";
const TARGET_EVENTS = `pointerenter pointerleave input toggle transitionrun transitionend
  transitioncancel animationstart animationend animationcancel`;

type Jobs = Set<WeakRef<Job>>;

export class Surroundings {
  readonly #review: (job: Job) => void;
  /** For each node, the jobs whose box is in it. */
  readonly #jobsUnder = new WeakMap<Node, Jobs>();
  readonly #jobsByBox = new WeakMap<EventTarget, Job>();
  readonly #trails = new WeakMap<Job, { reference: WeakRef<Job>; nodes: Node[] }>();
  #observer: MutationObserver | undefined;

  constructor(review: (job: Job) => void) {
    this.#review = review;
  }

  /** Watches the current ancestors of a job's box. */
  follow(job: Job): void {
    this.forget(job);
    const reference = new WeakRef(job);
    const nodes: Node[] = [];
    for (let element = shownParent(job.box); element; element = shownParent(element)) {
      nodes.push(element);
      const { parentNode } = element;
      if (parentNode && !isElement(parentNode)) nodes.push(parentNode);
    }
    for (const node of nodes) this.#watch(node).add(reference);
    this.#trails.set(job, { reference, nodes });
    this.#jobsByBox.set(job.box, job);
  }

  forget(job: Job): void {
    const trail = this.#trails.get(job);
    if (!trail) return;
    for (const node of trail.nodes) this.#jobsUnder.get(node)?.delete(trail.reference);
    this.#trails.delete(job);
  }

  /** Takes note of changes that have not been delivered yet. */
  catchUp(): void {
    if (this.#observer) this.#onMutations(this.#observer.takeRecords());
  }

  #watch(node: Node): Jobs {
    let jobs = this.#jobsUnder.get(node);
    if (jobs) return jobs;
    jobs = new Set();
    this.#jobsUnder.set(node, jobs);
    this.#observer ??= new MutationObserver((records) => this.#onMutations(records));
    for (const watched of [node, (node as Element).previousElementSibling]) {
      const isKnown = watched !== node && this.#jobsUnder.has(watched as Node);
      if (watched && !isKnown) {
        this.#observer.observe(watched, { attributes: true, childList: true });
      }
    }
    if (!isElement(node)) this.#listenTo(node);
    return jobs;
  }

  /** Some events do not leave their shadow tree, so each root has its listeners. */
  #listenTo(root: Node): void {
    const listen = (types: string, listener: (event: Event) => void): void => {
      for (const type of types.split(/\s+/)) {
        root.addEventListener(type, listener, { capture: true, passive: true });
      }
    };
    listen(STATE_EVENTS, (event) => this.#onEvent(event, Infinity));
    listen(TARGET_EVENTS, (event) => this.#onEvent(event, 1));
    listen("load", ({ target }) => isStyleSheet(target as Node) && this.#reviewUnder(root));
    const { head } = root as Document;
    if (head) {
      this.#observer?.observe(head, { childList: true, characterData: true, subtree: true });
    }
  }

  #onEvent(event: Event, levels: number): void {
    this.#reviewUnder(this.#scopeAround(event.target as Node, levels));
    for (const target of event.composedPath()) {
      const job = this.#jobsByBox.get(target);
      if (job) this.#review(job);
    }
  }

  #onMutations(records: MutationRecord[]): void {
    const scopes = new Set<Node>();
    for (const { type, target, attributeName, addedNodes, removedNodes } of records) {
      if (type === "attributes") {
        scopes.add(attributeName === "style" ? target : this.#scopeAround(target, 1));
        continue;
      }
      const moved = [...addedNodes, ...removedNodes];
      if ([target, target.parentNode, ...moved].some(isStyleSheet)) {
        scopes.add(target.getRootNode());
      }
      // Rules like `:last-child` depend on the siblings.
      if (this.#holdsFew(target)) scopes.add(target);
      for (const node of moved) scopes.add(node);
    }
    for (const scope of scopes) this.#reviewUnder(scope);
  }

  /** The node, or its highest ancestor within some levels that holds few boxes. */
  #scopeAround(node: Node, levels: number): Node {
    const parent = node.parentNode;
    const mayClimb = levels > 0 && parent && this.#holdsFew(parent);
    return mayClimb ? this.#scopeAround(parent, levels - 1) : node;
  }

  #holdsFew(node: Node): boolean {
    return (this.#jobsUnder.get(node)?.size ?? 0) <= FEW;
  }

  #reviewUnder(node: Node): void {
    const jobs = this.#jobsUnder.get(node);
    for (const reference of jobs ?? []) {
      const job = reference.deref();
      if (job) this.#review(job);
      else jobs?.delete(reference);
    }
  }
}

function isStyleSheet(node: Node | null): boolean {
  return node?.nodeName === "STYLE" || node?.nodeName === "LINK";
}
