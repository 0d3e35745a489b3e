import { LAYOUT_PROPERTIES, PAINT_PROPERTIES } from "./look-properties.js";

export type Declarations = Map<string, string>;

/** What `::before` or `::after` shows. */
export interface Generated {
  text: string;
  declarations: Declarations;
}

/** What a twin lacks, as the page's rules do not reach into a shadow tree. */
export interface MissingLooks {
  declarations: Declarations;
  before?: Generated;
  after?: Generated;
}

/** A twin's parent, for what the twin would inherit from it. */
export interface ParentLooks {
  /** The style of the parent's original. */
  style: CSSStyleDeclaration;
  declarations: Declarations;
}

/**
 * Read phase. The styles that a twin needs to look like its original. Only what differs is taken, so
 * that the rest goes on following the page. The properties that the twin's parent is given are taken
 * too, or the twin would inherit their values.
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
      // Inheriting, it follows an animation of the parent.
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
