import type { Job } from "./job.js";

/** How far beyond the viewport is still near, as a share of its size. */
const MARGIN = 0.5;

/** Holds the jobs that are far from the screen, and hands each back when it comes near. */
export class WaitingRoom {
  readonly #onNear: (job: Job) => void;
  readonly #jobs = new WeakMap<Element, Job>();
  /** The waiting jobs that are not observed yet. */
  readonly #arrivals = new Set<Job>();
  /** The jobs that the observer found near. `partition` must agree, or they could go back and forth. */
  readonly #foundNear = new WeakSet<Job>();
  #observer: IntersectionObserver | undefined;

  constructor(onNear: (job: Job) => void) {
    this.#onNear = onNear;
  }

  /** Read phase. Divides jobs by their distance from the viewport. */
  partition(jobs: Job[]): { near: Job[]; far: Job[] } {
    const near: Job[] = [];
    const far: Job[] = [];
    const [width, height] = [innerWidth, innerHeight];
    for (const job of jobs) {
      const { top, right, bottom, left } = job.box.getBoundingClientRect();
      const isFar =
        top > height * (1 + MARGIN) ||
        bottom < -height * MARGIN ||
        left > width * (1 + MARGIN) ||
        right < -width * MARGIN;
      if (isFar && !this.#foundNear.has(job)) far.push(job);
      else near.push(job);
    }
    return { near, far };
  }

  has(job: Job): boolean {
    return this.#jobs.has(job.box);
  }

  add(job: Job): void {
    if (this.has(job)) return;
    this.#jobs.set(job.box, job);
    this.#arrivals.add(job);
  }

  remove(job: Job): void {
    this.#foundNear.delete(job);
    if (!this.#jobs.delete(job.box)) return;
    const wasObserved = !this.#arrivals.delete(job);
    if (wasObserved) this.#observer?.unobserve(job.box);
  }

  beginFrame(): void {
    for (const { box } of this.#arrivals) {
      const margin = `${MARGIN * 100}%`;
      const margins = { rootMargin: margin, scrollMargin: margin };
      this.#observer ??= new IntersectionObserver(
        (entries) => this.#onIntersection(entries),
        margins,
      );
      this.#observer.observe(box);
    }
    this.#arrivals.clear();
  }

  #onIntersection(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      const job = this.#jobs.get(target);
      if (!job || !isIntersecting) continue;
      this.#foundNear.add(job);
      this.#onNear(job);
    }
  }
}
