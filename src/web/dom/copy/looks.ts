import { LAYOUT_PROPERTIES, PAINT_PROPERTIES } from "./look-properties.js";

export type Declarations = Map<string, string>;

/** What `::before` or `::after` shows. */
export interface Generated {
  text: string;
  declarations: Declarations;
}

/** The styles that a twin lacks, because the page's rules do not reach into a shadow tree. */
export interface MissingLooks {
  declarations: Declarations;
  before?: Generated;
  after?: Generated;
}

/** The styles of a twin's parent, which the twin would inherit. */
export interface ParentLooks {
  /** The style of the parent's original. */
  style: CSSStyleDeclaration;
  declarations: Declarations;
}

/**
 * Read phase. The styles that a twin needs to look like its original. Only the values that differ
 * are copied, so that the rest keep following the page. The properties that are set on the twin's
 * parent are copied too, or the twin would inherit the parent's values.
 */
export function missingLooks(original: Element, twin: Element, parent?: ParentLooks): MissingLooks {
  const declarations = differences(getComputedStyle(original), getComputedStyle(twin), parent);
  const [before, after] = ["::before", "::after"].map((pseudo) =>
    missingGenerated(getComputedStyle(original, pseudo), getComputedStyle(twin, pseudo)),
  );
  return { declarations, before, after };
}

/** Read phase. */
export function differingLooks(original: Element, twin: Element): Declarations {
  return differences(getComputedStyle(original), getComputedStyle(twin));
}

/** Write phase. */
export function applyLooks({ style }: HTMLElement, declarations: Declarations): void {
  for (const [property, value] of declarations) style.setProperty(property, value);
}

let properties: string[] | undefined;

/** The wanted values that are not the actual ones, and those that a parent is given. */
function differences(
  wanted: CSSStyleDeclaration,
  actual: CSSStyleDeclaration | undefined,
  parent?: ParentLooks,
): Declarations {
  const declarations: Declarations = new Map();
  properties ??= [...LAYOUT_PROPERTIES, ...PAINT_PROPERTIES];
  for (const property of properties) {
    const value = wanted.getPropertyValue(property);
    if (parent?.declarations.has(property)) {
      // With `inherit`, the twin follows an animation of its parent.
      const isSame = value === parent.style.getPropertyValue(property);
      declarations.set(property, isSame ? "inherit" : value);
    } else if (value !== actual?.getPropertyValue(property)) {
      declarations.set(property, value);
    }
  }
  return declarations;
}

export function addSize(declarations: Declarations, { width, height }: CSSStyleDeclaration): void {
  // A width that was rounded down would break the text in it.
  declarations
    .set("width", width.endsWith("px") ? `${parseFloat(width) + 0.02}px` : width)
    .set("height", height);
}

function missingGenerated(
  wanted: CSSStyleDeclaration,
  actual: CSSStyleDeclaration,
): Generated | undefined {
  // Only a string can be copied, not a counter or an image.
  const quoted = /^"((?:[^"\\]|\\.)*)"/.exec(wanted.content)?.[1];
  if (quoted === undefined || wanted.content === actual.content) return undefined;
  const declarations = differences(wanted, undefined);
  addSize(declarations, wanted);
  return { text: quoted.replace(/\\(["\\])/g, "$1"), declarations };
}

/** Write phase. Runs an original's transitions and animations on its twin, in step. */
export function mirrorAnimations(animations: Animation[], twin: Element): void {
  for (const original of animations) {
    const effect = original.effect as KeyframeEffect;
    const mirror = new Animation(
      new KeyframeEffect(twin, effect.getKeyframes(), effect.getTiming() as KeyframeEffectOptions),
      original.timeline,
    );
    mirror.playbackRate = original.playbackRate;
    if (original.startTime !== null) mirror.startTime = original.startTime;
    else mirror.currentTime = original.currentTime;
    if (original.pending && original.playState === "running") mirror.play();
  }
}
