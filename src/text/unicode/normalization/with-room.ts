/** The array, or if it is too short to have `index`, a longer copy of it. */
export function withRoomAt<Items extends Uint16Array | Int32Array>(
  items: Items,
  index: number,
): Items {
  if (index < items.length) return items;
  const grown = new (items.constructor as new (length: number) => Items)(index + (index >> 2) + 1);
  grown.set(items);
  return grown;
}
