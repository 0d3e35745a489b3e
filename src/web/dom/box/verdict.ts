// Clamps the real children, and finds out whether they overflow and whether CSS can cut them.
import type { Content } from "../content.js";
import type { InlineStyles } from "../inline-styles.js";
import { type Steps, write } from "../schedule/steps.js";
import { type FitSettings, isNativeCut } from "../settings.js";
import {
  DECORATION_PROPERTIES,
  decorationOver,
  makeInlineBlock,
  mayMaskBackground,
} from "./container.js";
import { flowAgainst } from "./direction.js";
import { hasFaultyClamp } from "./faulty-clamp.js";
import { awaitRendering, fontsOfChildren, setSamples } from "./gauge.js";
import { makeRoomForMarkers } from "./markers.js";
import { type ClampShape, excessOf, isOverflowing, takesSeveralLines } from "./overflow.js";
import type { View } from "./view.js";

/** All that one fit works with. */
export interface Scene {
  view: View;
  container: InlineStyles;
  /** The container's style. */
  style: CSSStyleDeclaration;
  markers: CSSStyleDeclaration[];
  content: Content;
  settings: FitSettings;
  /** Whether it was measured under a transform that hides fractions of a pixel. */
  wasDistorted?: boolean;
}

export interface Verdict {
  shape: ClampShape;
  /** It is `undefined` if the element is not rendered. */
  overflows: boolean | undefined;
  /** Whether script must cut the text. */
  needsCopy: boolean;
}

export function* judge(scene: Scene): Steps<Verdict> {
  const { view, settings } = scene;
  let shape = yield* clampChildren(scene);
  if (!view.text.clientWidth && !view.text.clientHeight) {
    yield* write(() => awaitRendering(view));
    return { shape, overflows: undefined, needsCopy: false };
  }
  if (!shape.hasOwnLayout && defeatsClamp(scene, shape)) {
    shape = { ...shape, wraps: true, isClamped: false, hasOwnLayout: true };
    yield* write(() => {
      view.clamp(settings.lines, true);
      view.setUnclamped(true);
    });
  }
  const overflows = yield* measure(scene, shape);
  return { shape, overflows, needsCopy: overflows && needsCopy(scene, shape) };
}

/** Puts the real children into their clamp, as they are when collapsed. */
function* clampChildren(scene: Scene): Steps<ClampShape> {
  const { view, container, style, markers, content } = scene;
  const { lines, ellipsis } = scene.settings;
  const { box } = view;
  const { display } = style;
  const isInline = display === "inline";
  const hasMaximum = isInline && style.maxInlineSize !== "none";
  const isVertical = /vertical|sideways/.test(style.writingMode);
  const hasOwnLayout = content.hasOwnLayout || content.hasItems;
  const needsSoundClamp = isVertical || content.inlineBoxes.length > 0;
  const isClamped = !hasOwnLayout && (!needsSoundClamp || !hasFaultyClamp());
  // WebKit loses a bullet whose line is inside a clamp.
  const sharesLine = markers.length > 0 || display.includes("list-item");
  const decoration = sharesLine || isInline ? decorationOver(container.element, isInline) : [];
  // A floated marker does not count toward the least width of its line.
  const mayCrushText = markers.length > 0 && style.minInlineSize === "auto";
  const masks = mayMaskBackground(style);
  const fonts = fontsOfChildren(content, style);
  const em = parseFloat(style.fontSize);
  // An open box keeps its height meanwhile, or the page could get shorter and lose its scroll
  // position.
  const openHeight = view.has("open") ? getComputedStyle(box).blockSize : "";
  yield* write(() => {
    if (isInline) makeInlineBlock(container, hasMaximum);
    view.set("vertical", isVertical);
    view.set("masks", masks);
    view.set("loose", false);
    view.shareLine(sharesLine ? 0 : undefined);
    view.clamp(lines, content.hasBreaks || hasOwnLayout);
    view.setUnclamped(!isClamped);
    setSamples(view, content.text, ellipsis, fonts);
    if (view.has("short")) view.setLeastWidth(undefined);
    if (view.has("short") && mayCrushText) container.set("min-inline-size", "max-content");
    if (openHeight) view.showOriginal("clamped");
    DECORATION_PROPERTIES.forEach((name, index) => view.setBoxStyle(name, decoration[index] ?? ""));
    view.setBoxStyle("block-size", openHeight);
  });
  if (markers.length) yield* makeRoomForMarkers(container, view);
  return {
    lines,
    wraps: view.has("wraps"),
    isVertical,
    isClamped,
    hasElements: content.hasElements,
    hasOwnLayout,
    em,
    onDistortion() {
      scene.wasDistorted = true;
    },
  };
}

/**
 * Read phase. Whether a child has lines that CSS does not count, or text that CSS cannot cut. CSS
 * hides an inline box whole or not at all, which is acceptable only if that box is small.
 */
function defeatsClamp({ view, content }: Scene, { wraps, isVertical }: ClampShape): boolean {
  if (!content.hasElements) return false;
  if (!wraps && takesSeveralLines(content.leaves, isVertical)) return true;
  const length = isVertical ? "clientHeight" : "clientWidth";
  return content.inlineBoxes.some(({ element, leaves }) => {
    if (!leaves.length) return element[length] > view.text[length];
    const isLong = element[length] > view.text[length] / 2;
    return (
      isLong || excessOf(element, isVertical).along > 1 || takesSeveralLines(leaves, isVertical)
    );
  });
}

/** Whether the children overflow. It also gives a short text its room, and a cut text its direction. */
function* measure({ view, style, content, settings }: Scene, shape: ClampShape): Steps<boolean> {
  // The padding of an inline box, and of the last element, is no part of any leaf.
  const last = content.parts.at(-1);
  const padded: Node[] = shape.hasOwnLayout
    ? content.inlineBoxes.map(({ element }) => element)
    : [];
  if (last?.children && !shape.wraps) padded.push(last.node);
  const nodes = content.leaves.concat(padded);
  let overflows = isOverflowing(view.text, nodes, shape);
  // A short text's least width is that of its plain text, and markup can make it wider.
  const mayWiden = content.hasElements && view.has("short") && (!shape.wraps || shape.hasOwnLayout);
  if (overflows && mayWiden) {
    yield* write(() => view.text.style.setProperty("inline-size", "max-content"));
    const width = view.text[shape.isVertical ? "offsetHeight" : "offsetWidth"] + 1;
    yield* write(() => {
      view.text.style.removeProperty("inline-size");
      view.setLeastWidth(width);
    });
    overflows = isOverflowing(view.text, nodes, shape);
  }
  const isCut = overflows && !settings.expanded;
  const fillsLines = isNativeCut(settings) && !content.hasBreaks && !view.more;
  const flow = isCut ? flowAgainst(style, content.text, fillsLines) : undefined;
  if (!view.hasFlow(flow)) yield* write(() => view.setFlow(flow));
  return overflows;
}

/**
 * Read phase. CSS can only cut at the end with "…", and even then it shows no ellipsis if a clamped
 * line is too long. In Chromium the last line is too long if the text is centred or aligned to its
 * end, which pushes the ellipsis out.
 */
function needsCopy({ view, settings }: Scene, shape: ClampShape): boolean {
  if (!isNativeCut(settings) || view.more || !shape.isClamped) return true;
  return shape.wraps && excessOf(view.text, shape.isVertical).along > 1;
}
