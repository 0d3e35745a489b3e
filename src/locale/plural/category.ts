/** A plural class of CLDR. */
export type PluralCategory = "zero" | "one" | "two" | "few" | "many" | "other";

export const CATEGORIES: readonly PluralCategory[] = ["zero", "one", "two", "few", "many", "other"];

export type PluralType = "cardinal" | "ordinal";

/** A number. A string keeps its visible decimals, so `"1.0"` is not the same as `1`. */
export type Quantity = number | bigint | string;

/** Classifies a finite quantity. */
export type PluralRule = (quantity: Quantity) => PluralCategory;
