/**
 * A plural category of CLDR.
 *
 * @category Locales
 */
export type PluralCategory = "zero" | "one" | "two" | "few" | "many" | "other";

export const CATEGORIES: readonly PluralCategory[] = ["zero", "one", "two", "few", "many", "other"];

export type PluralType = "cardinal" | "ordinal";

/**
 * A number. A string keeps its visible decimals, so `"1.0"` is not the same as `1`.
 *
 * @category Locales
 */
export type Quantity = number | bigint | string;

/** Returns the plural category of a finite quantity. */
export type PluralRule = (quantity: Quantity) => PluralCategory;
