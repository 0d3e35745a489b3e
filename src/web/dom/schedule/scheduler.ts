import { forgetWidths } from "../copy/estimate.js";
import { Surroundings } from "../watch/surroundings.js";
import type { Job } from "./job.js";
import { type PageListeners, watchPage } from "./page.js";
import { ResizeWatcher } from "./resize-watcher.js";
import { runInStep } from "./steps.js";
import { WaitingRoom } from "./waiting-room.js";

/** A fit can resize other boxes (a scroll bar disappears), and `onChange` can request more fits. */
const MOST_PASSES = 3;

/** Up to this many jobs are all fitted: that is quicker than finding those near the screen. */
const SMALL_BATCH = 32;

// Nothing here keeps an element alive, except the queues until the next frame.
/** The started jobs. `references` maps a job to its entry here, and so tells whether it is started. */
const active = new Set<WeakRef<Job>>();
const references = new WeakMap<Job, WeakRef<Job>>();
const queue = new Set<Job>();
/** The jobs that need a fit. Any other in the queue or the waiting room needs only a review. */
const outdated = new WeakSet<Job>();
const nextFrameQueue = new Set<Job>();
const resizes = new ResizeWatcher(onResize);
const surroundings = new Surroundings(review);
const waiting = new WaitingRoom(enqueue);
/** The jobs that were fitted while far from the screen, where nobody selects with a pointer. */
const unfinished = new WaitingRoom(finish);

let isFrameRequested = false;
/** Whether jobs are being fitted, during which a listener may call back into this module. */
let isBusy = false;

/** Fits a job, and keeps it fitted until `stop`. */
export function start(job: Job): void {
  // Where nothing is laid out, as in jsdom, every text stays whole.
  if (typeof ResizeObserver === "undefined" || !job.box.ownerDocument.fonts?.check) return;
  if (!references.has(job)) {
    const reference = new WeakRef(job);
    references.set(job, reference);
    active.add(reference);
    watchPage(job.box.ownerDocument, PAGE_LISTENERS);
  }
  schedule(job);
}

export function stop(job: Job): void {
  active.delete(references.get(job) as WeakRef<Job>);
  references.delete(job);
  queue.delete(job);
  waiting.remove(job);
  unfinished.remove(job);
  resizes.unwatch(job);
  surroundings.forget(job);
}

/** Schedules a fit before the next paint, unless the job is stopped or far from the screen. */
export function schedule(job: Job): void {
  if (!references.has(job) || (queue.has(job) && outdated.has(job))) return;
  queueForFit(job);
  resizes.unwatch(job);
  // It may be too late for this frame's animation callbacks, but resize callbacks come after those.
  if (!isBusy && queue.size <= SMALL_BATCH) resizes.wakeBy(job.box);
  requestFrame();
}

/** Schedules a check for changed styles: in the next frame, or when the job comes near the screen. */
function review(job: Job): void {
  if (!waiting.has(job)) enqueue(job);
}

function enqueue(job: Job): void {
  if (!references.has(job)) return;
  queue.add(job);
  requestFrame();
}

export function scheduleForNextFrame(job: Job): void {
  nextFrameQueue.add(job);
  requestFrame();
}

/** Brings a job up to date now, together with all jobs that can share its layouts. */
export function complete(job: Job): void {
  if (isBusy) return;
  surroundings.catchUp();
  if (queue.size) flush();
  // Whoever asks about one far element is likely to ask about the rest.
  if (waiting.has(job)) completeAll();
}

function completeAll(): void {
  for (const job of activeJobs()) if (waiting.has(job)) queue.add(job);
  flush({ mayWait: false });
}

function finish(job: Job): void {
  unfinished.remove(job);
  job.finish();
}

const PAGE_LISTENERS: PageListeners = {
  onFonts() {
    forgetWidths();
    for (const job of activeJobs()) {
      outdated.add(job);
      review(job);
    }
  },
  onRestyle: () => activeJobs().forEach(review),
  onCopy: () => activeJobs().forEach(finish),
  onPrint: completeAll,
};

/** Fits the queued jobs, and returns them. */
function flush({ mayWait = true, mayResize = true } = {}): Job[] {
  if (isBusy) return [];
  isBusy = true;
  resizes.cancelWaking();
  let fitted: Job[] = [];
  try {
    for (let pass = 0; pass < MOST_PASSES && queue.size; pass++) {
      const queued = [...queue];
      queue.clear();
      const batch = mayWait && queued.length > SMALL_BATCH ? sendFarOnesToWait(queued) : queued;
      run(batch, mayResize, mayWait ? [] : batch.filter((job) => waiting.has(job)));
      for (const job of batch) if (references.has(job)) job.report();
      fitted = fitted.concat(batch);
    }
  } finally {
    isBusy = false;
    requestFrame();
  }
  return fitted;
}

function run(batch: Job[], mayResize: boolean, far: Job[]): void {
  for (const job of batch) {
    waiting.remove(job);
    resizes.watchSoon(job);
  }
  runInStep(
    batch.map((job) => (outdated.delete(job) ? job.fit(mayResize) : job.review(mayResize))),
  );
  for (const job of far) if (job.isUnfinished) unfinished.add(job);
  const areFar = new Set(far);
  for (const job of batch) {
    if (!references.has(job)) continue;
    surroundings.follow(job);
    if (!areFar.has(job)) finish(job);
  }
}

/** Moves the jobs that are far from the screen to the waiting room, and returns the others. */
function sendFarOnesToWait(jobs: Job[]): Job[] {
  const { near, far } = waiting.partition(jobs);
  for (const job of far) waiting.add(job);
  const unfitted = far.filter((job) => outdated.has(job));
  for (const job of unfitted) resizes.unwatch(job);
  runInStep(unfitted.map((job) => job.leaveToCss()));
  return near;
}

/** Fits the jobs whose gauge has changed, and again if that changes it once more. */
function onResize(resized: Job[]): void {
  const observed = new Map(resized.map((job) => [job, job.geometry()]));
  for (const [job, geometry] of observed) if (geometry !== job.fittedTo) queueForFit(job);
  for (let pass = 0; pass < MOST_PASSES && queue.size; pass++) {
    let hasChangedSizes = false;
    for (const job of flush({ mayResize: false })) {
      if (!references.has(job)) continue;
      const geometry = job.geometry();
      if (geometry !== job.fittedTo) queueForFit(job);
      hasChangedSizes ||= geometry !== (observed.get(job) ?? job.fittedTo);
    }
    // Other gauges may have moved too, and a size that changes in this callback is a loop error.
    if (hasChangedSizes) resizes.pause(activeJobs());
  }
}

function queueForFit(job: Job): void {
  outdated.add(job);
  queue.add(job);
}

/** Asks for one animation frame, which fits what is queued and begins the new observations. */
function requestFrame(): void {
  if (isFrameRequested) return;
  isFrameRequested = true;
  requestAnimationFrame(() => {
    for (const job of nextFrameQueue) if (references.has(job)) queueForFit(job);
    nextFrameQueue.clear();
    try {
      flush();
    } finally {
      isFrameRequested = false;
    }
    resizes.beginFrame();
    waiting.beginFrame();
    unfinished.beginFrame();
    if (queue.size) requestFrame();
  });
}

function activeJobs(): Job[] {
  for (const reference of active) if (!reference.deref()) active.delete(reference);
  return Array.from(active, (reference) => reference.deref() as Job);
}
