import { type FileKind, readAs } from "./file-kind.js";

/** What is known of a file. A missing one has no value. */
export interface Slot<Value = unknown> {
  value?: Value;
}

/** Where the slots are kept: a `Map`, or something that is bounded. */
export interface SlotStore<Value> {
  get(key: string): Slot<Value> | undefined;
  set(key: string, slot: Slot<Value>): unknown;
}

/** Has each file loaded once, however many callers wait for it. A failure is not remembered. */
export class LoadOnce<Value = unknown> {
  readonly #slots: SlotStore<Value>;
  /** An entry lasts only as long as its request. */
  readonly #pending = new Map<string, Promise<Slot<Value>>>();

  constructor(slots: SlotStore<Value>) {
    this.#slots = slots;
  }

  get(key: string): Slot<Value> | undefined {
    return this.#slots.get(key);
  }

  set(key: string, slot: Slot<Value>): Slot<Value> {
    this.#slots.set(key, slot);
    return slot;
  }

  isPending(key: string): boolean {
    return this.#pending.has(key);
  }

  /** The request that is under way, or else a new one. Its result is kept if `mayKeep` then agrees. */
  request(
    key: string,
    start: () => Promise<Slot<Value>>,
    mayKeep = (): boolean => true,
  ): Promise<Slot<Value>> {
    const request =
      this.#pending.get(key) ??
      start()
        .then((slot) => (mayKeep() ? this.set(key, slot) : slot))
        .finally(() => this.#pending.delete(key));
    this.#pending.set(key, request);
    return request;
  }
}

/** What a loader's answer for a file comes to. */
export function slotOf<Value>(kind: FileKind<Value>, path: string, content: unknown): Slot<Value> {
  return content == null ? {} : { value: readAs(kind, content, path) };
}
