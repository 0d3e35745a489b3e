import { show } from "../../../../base/error.js";
import { MOST_DECIMALS } from "../../../formats/plain-number.js";
import { isDecimal } from "../../../tree/values.js";
import { decimalsOf } from "./exact.js";
import { fractionDigits, type NumberStyle, significantDigits } from "./precision.js";

// ICU's number skeletons: https://unicode-org.github.io/icu/userguide/format_parse/numbers/skeletons

type Options = Intl.NumberFormatOptions;

interface Skeleton extends NumberStyle {
  perUnit?: string;
}

/** Enough for every digit of a `number`, and the most that `Intl` allows. */
const MOST_SIGNIFICANT = 21;

/** ICU rounds to six decimals where a skeleton does not say; `Intl` would round to three. */
const DEFAULT_DECIMALS = 6;

/** Stems that stand for others. */
const SHORTHANDS = new Map(
  Object.entries({
    K: "compact-short",
    KK: "compact-long",
    E0: "scientific",
    EE0: "engineering",
    "%": "unit/percent",
    percent: "unit/percent",
    "%x100": "unit/percent scale/100",
    latin: "numbering-system/latn",
    ",_": "group-off",
    ",?": "group-min2",
    ",!": "group-on-aligned",
    "+!": "sign-always",
    "+_": "sign-never",
    "+?": "sign-except-zero",
    "+-": "sign-negative",
    "()": "sign-accounting",
    "()!": "sign-accounting-always",
    "()?": "sign-accounting-except-zero",
    "()-": "sign-accounting-negative",
  }),
);

const PLAIN_STEMS = new Map<string, Options>(
  Object.entries({
    "compact-short": { notation: "compact" },
    "compact-long": { notation: "compact", compactDisplay: "long" },
    scientific: { notation: "scientific" },
    engineering: { notation: "engineering" },
    "notation-simple": {},
    "base-unit": {},
    "decimal-auto": {},
    "precision-currency-standard": {},
    "precision-integer": fractionDigits(0, 0),
    "precision-unlimited": significantDigits(1, MOST_SIGNIFICANT),
    "unit-width-narrow": { unitDisplay: "narrow", currencyDisplay: "narrowSymbol" },
    "unit-width-short": {},
    "unit-width-full-name": { unitDisplay: "long", currencyDisplay: "name" },
    "unit-width-iso-code": { unitDisplay: "long", currencyDisplay: "code" },
    "group-off": { useGrouping: false },
    "group-min2": { useGrouping: "min2" },
    "group-auto": { useGrouping: "auto" },
    "group-on-aligned": { useGrouping: "always" },
    "sign-accounting": { currencySign: "accounting" },
  } satisfies Record<string, Options>),
);

/**
 * `.00#`: the required decimals, followed by `*` for unlimited decimals or by a `#` for each
 * optional one.
 */
const DECIMALS = /^\.(0*)(?:([*+])|(#*))$/;
/** `@@#`, likewise, and whether it is relaxed (`r`) or strict (`s`) beside a limit on decimals. */
const SIGNIFICANT = /^(@+)(?:([*+])|(#*))([rs]?)$/;

/** Parses the skeleton after `::`. It throws if `Intl` cannot show the style exactly. */
export function parseSkeleton(skeleton: string): NumberStyle {
  const style: Skeleton = { options: {} };
  const { options } = style;
  const tokens: string[] = skeleton.match(/\S+/g) ?? [];
  for (const token of tokens.flatMap((token) => SHORTHANDS.get(token)?.split(" ") ?? token)) {
    // `/w` hides the decimals of a whole number.
    const [stem, ...given] = token.replace(/\/w$/, "").split("/");
    const added = given.length > 1 ? undefined : readStem(stem, given[0], style);
    if (!added) throw new Error(`${show(token)} is unknown, or Intl cannot show it`);
    if (Object.keys(added).some((name) => name in options)) {
      throw new Error(`${show(token)} conflicts with an earlier token`);
    }
    Object.assign(options, added);
    if (token.endsWith("/w")) options.trailingZeroDisplay = "stripIfInteger";
  }

  if (style.perUnit) Object.assign(options, { unit: `${options.unit}-per-${style.perUnit}` });
  if (style.increment && options.notation) {
    throw new Error("an increment conflicts with a notation");
  }
  if (tokens.includes("precision-currency-standard") && !options.currency) {
    throw new Error("name the currency");
  }
  if (!hasPrecision(options)) options.maximumFractionDigits = DEFAULT_DECIMALS;
  return style;
}

function hasPrecision(options: Options): boolean {
  return (
    (options.maximumFractionDigits ?? options.maximumSignificantDigits) !== undefined ||
    options.style === "currency" ||
    options.notation === "compact"
  );
}

/**
 * The options for `stem/option`, if `Intl` supports it. Settings that are not `Intl` options are
 * stored in `style`.
 */
function readStem(stem: string, option: string | undefined, style: Skeleton): Options | undefined {
  if (stem[0] === ".") return readDecimals(stem, option);
  if (option === undefined) return PLAIN_STEMS.get(stem) ?? readFamily(stem);
  // A unit's kind, as in `length-meter`, adds nothing to its name.
  const unit = option.slice(option.indexOf("-") + 1);
  switch (stem) {
    case "currency":
      return { style: "currency", currency: option };
    case "unit":
      return { style: "unit", unit: option };
    case "measure-unit":
      return { style: "unit", unit };
    case "per-measure-unit":
      style.perUnit = unit;
      return {};
    case "numbering-system":
      return Intl.supportedValuesOf("numberingSystem").includes(option)
        ? { numberingSystem: option }
        : undefined;
    case "integer-width":
      return /^[*+]0+$/.test(option) ? readFamily(option.slice(1)) : undefined;
    case "scale":
      style.scale = option.toLowerCase();
      return isDecimal(option.replace(/E[+-]?\d\d?$/i, "")) ? {} : undefined;
    case "precision-increment":
      style.increment = option;
      return isDecimal(option) && Number(option) > 0
        ? fractionDigits(decimalsOf(option), decimalsOf(option))
        : undefined;
    default:
      return undefined;
  }
}

/** Stems whose names spell the value of an option. `Intl` judges that value. */
function readFamily(stem: string): Options | undefined {
  if (/^0+$/.test(stem)) return { minimumIntegerDigits: stem.length };
  if (stem[0] === "@") return readSignificant(stem);
  const [, family, name] = /^(sign-accounting|sign|rounding-mode)-(.+)/.exec(stem) ?? [];
  if (!family) return undefined;
  // ICU's `half-up` is Intl's `halfExpand`.
  const value = name
    .replace(/\bceiling$/, "ceil")
    .replace(/\bup$/, "expand")
    .replace(/\bdown$/, "trunc")
    .replace(/-(.)/, (_, initial: string) => initial.toUpperCase());
  if (family === "rounding-mode") return { roundingMode: value } as Options;
  return { ...PLAIN_STEMS.get(family), signDisplay: value } as Options;
}

/** `.00#`, and with a limit on significant digits too, `.0#/@@r`. */
function readDecimals(stem: string, limit: string | undefined): Options | undefined {
  const [matched, required, unlimited, optional] = DECIMALS.exec(stem) ?? [];
  if (!matched) return undefined;
  const most = unlimited ? MOST_DECIMALS : required.length + optional.length;
  const decimals = fractionDigits(required.length, most);
  if (limit === undefined) return decimals;

  const [, digits, atLeast, atMost, priority] = SIGNIFICANT.exec(limit) ?? [];
  // With no priority named, ICU keeps the zeros of `.00`, which Intl would drop.
  const isExact = priority || (!required && (atLeast || digits === "@"));
  if (!digits || !isExact) return undefined;
  return {
    ...decimals,
    ...significantDigits(priority ? digits.length : 1, digits.length + (atMost?.length ?? 0)),
    roundingPriority: atLeast || priority === "r" ? "morePrecision" : "lessPrecision",
  };
}

function readSignificant(stem: string): Options | undefined {
  const [matched, required, unlimited, optional, priority] = SIGNIFICANT.exec(stem) ?? [];
  if (!matched || priority) return undefined;
  const most = unlimited ? MOST_SIGNIFICANT : required.length + optional.length;
  return significantDigits(required.length, most);
}
