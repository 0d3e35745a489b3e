/** One element's share of the work. */
export interface Job {
  /** The elements whose size the result depends on. */
  readonly watched: Element[];
  /** Read. Sums up those sizes. */
  geometry(): string;
  /** The geometry that the text was last fitted to. */
  readonly fittedTo: string | undefined;
  /** Reads until its first `yield`, writes until the next, and so on by turns. */
  fit(): Iterator<void>;
  /** Tells the application, once every element has been written. */
  report(): void;
}

/** Fitting can change other boxes (a scroll bar goes), and `onChange` can ask for more. */
const MOST_PASSES = 3;

// Nothing here keeps an element alive, except the queue until the next frame.
const queue = new Set<Job>();
const active = new Set<WeakRef<Job>>();
const references = new WeakMap<Job, WeakRef<Job>>();
const byElement = new WeakMap<Element, Job>();

let observer: ResizeObserver | undefined;
let hasFrame = false;
let isBusy = false;

export function start(job: Job): void {
  if (!references.has(job)) {
    const reference = new WeakRef(job);
    references.set(job, reference);
    active.add(reference);
    for (const element of job.watched) byElement.set(element, job);
  }
  schedule(job);
}

export function stop(job: Job): void {
  active.delete(references.get(job) as WeakRef<Job>);
  references.delete(job);
  queue.delete(job);
  unwatch(job);
}

/** Has a job fitted before the next paint, unless it is stopped. */
export function schedule(job: Job): void {
  if (!references.has(job) || queue.has(job)) return;
  queue.add(job);
  // If this frame's callbacks are already running, a new observation still comes before its paint.
  if (isBusy) watchFromNextFrame([job]);
  else watch(job);
  if (hasFrame) return;
  hasFrame = true;
  requestAnimationFrame(() => {
    hasFrame = false;
    flush();
  });
}

/** Fits everything that is waiting. The jobs move in step, so each step costs one layout in all. */
export function flush(): void {
  if (isBusy) return;
  isBusy = true;
  try {
    for (let pass = 0; pass < MOST_PASSES && queue.size; pass++) {
      const batch = [...queue];
      queue.clear();
      let steps = batch.map((job) => job.fit());
      while (steps.length) steps = steps.filter((step) => !step.next().done);
      for (const job of batch) if (references.has(job)) job.report();
    }
  } finally {
    isBusy = false;
  }
}

function onResize(entries: ResizeObserverEntry[]): void {
  const resized = new Set(entries.map(({ target }) => byElement.get(target) as Job));
  for (const job of resized)
    if (references.has(job) && job.geometry() !== job.fittedTo) queue.add(job);
  if (!queue.size) return;

  const observed = new Map(activeJobs().map((job) => [job, job.geometry()]));
  const disturbed = new Set<Job>();
  for (let pass = 0; pass < MOST_PASSES && queue.size; pass++) {
    flush();
    for (const [job, before] of observed) {
      const now = references.has(job) ? job.geometry() : before;
      if (now !== before) disturbed.add(job);
      if (now !== before && now !== job.fittedTo) queue.add(job);
    }
  }
  // A size that changes while it is observed, in this callback, is a "ResizeObserver loop" error.
  watchFromNextFrame([...disturbed]);
}

function activeJobs(): Job[] {
  for (const reference of active) if (!reference.deref()) active.delete(reference);
  return Array.from(active, (reference) => reference.deref() as Job);
}

/** Starts afresh, so that the observer reports the job even if nothing has changed. */
function watch(job: Job): void {
  unwatch(job);
  observer ??= new ResizeObserver(onResize);
  if (references.has(job)) for (const element of job.watched) observer.observe(element);
}

function unwatch(job: Job): void {
  for (const element of job.watched) observer?.unobserve(element);
}

function watchFromNextFrame(jobs: Job[]): void {
  jobs.forEach(unwatch);
  if (jobs.length) requestAnimationFrame(() => jobs.forEach(watch));
}
