import type { Job } from "./job.js";

/**
 * One `ResizeObserver` for all gauges. An observation begins only at the start of a frame. If it
 * began inside any observer's callback, it could not be delivered, which raises an error on
 * `window`.
 */
export class ResizeWatcher {
  readonly #onResize: (jobs: Job[]) => void;
  readonly #watched = new WeakMap<Element, Job>();
  readonly #upcoming = new Set<Job>();
  /** The elements that are observed only to bring about a callback. */
  #wakers: Element[] = [];
  #observer: ResizeObserver | undefined;

  constructor(onResize: (jobs: Job[]) => void) {
    this.#onResize = onResize;
  }

  watchSoon(job: Job): void {
    if (!this.#watched.has(job.gauge)) this.#upcoming.add(job);
  }

  unwatch(job: Job): void {
    this.#upcoming.delete(job);
    if (this.#watched.delete(job.gauge)) this.#observer?.unobserve(job.gauge);
  }

  /** Stops observing these jobs until the next frame. */
  pause(jobs: Job[]): void {
    for (const job of jobs) {
      if (!this.#watched.has(job.gauge)) continue;
      this.unwatch(job);
      this.watchSoon(job);
    }
  }

  beginFrame(): void {
    for (const job of this.#upcoming) {
      this.#watched.set(job.gauge, job);
      this.#observe(job.gauge);
    }
    this.#upcoming.clear();
  }

  /** Asks for a callback before this frame's paint: a new observation always reports once. */
  wakeBy(element: Element): void {
    this.#wakers.push(element);
    this.#observe(element);
  }

  cancelWaking(): void {
    for (const element of this.#wakers) this.#observer?.unobserve(element);
    this.#wakers = [];
  }

  #observe(element: Element): void {
    this.#observer ??= new ResizeObserver((entries) =>
      this.#onResize(entries.flatMap(({ target }) => this.#watched.get(target) ?? [])),
    );
    this.#observer.observe(element);
  }
}
