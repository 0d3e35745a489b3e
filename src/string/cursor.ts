/**
 * An iterator in ilib's style: call `hasNext()`, then `next()`. It also works with `for…of`.
 *
 * @category Classes
 */
export interface Cursor<Item, End> extends Iterable<Item> {
  /** Whether there is another item. */
  hasNext(): boolean;
  /** The next item, or the end value when there is none. */
  next(): Item | End;
}

export function toCursor<Item, End>(items: Iterator<Item>, end: End): Cursor<Item, End> {
  let upcoming = items.next();
  const hasNext = (): boolean => !upcoming.done;
  const next = (): Item | End => {
    if (upcoming.done) return end;
    const { value } = upcoming;
    upcoming = items.next();
    return value;
  };
  return {
    hasNext,
    next,
    *[Symbol.iterator](): Iterator<Item> {
      while (hasNext()) yield next() as Item;
    },
  };
}
