// The properties that make inline content look as it does.

function namesIn(list: string): string[] {
  return list.split(/\s+/);
}

function ofEachSide(name: string): string[] {
  return ["top", "right", "bottom", "left"].map((side) => name.replace("*", side));
}

/** The properties that can move the cut. */
export const LAYOUT_PROPERTIES = /* @__PURE__ */ (() => [
  ...namesIn(`display box-sizing float clear vertical-align position visibility overflow-x overflow-y
    min-width max-width flex-direction flex-wrap flex-grow flex-shrink flex-basis order align-items
    align-self justify-content row-gap column-gap grid-auto-flow grid-template-columns list-style-type
    font-family font-size font-weight font-style font-stretch font-variant font-feature-settings
    font-variation-settings line-height letter-spacing word-spacing white-space word-break direction
    unicode-bidi text-align text-transform`),
  ...["margin-*", "padding-*", "border-*-width"].flatMap(ofEachSide),
])();

/** The properties that cannot move the cut. */
export const PAINT_PROPERTIES = /* @__PURE__ */ (() => [
  ...namesIn(`top left opacity transform translate rotate scale filter cursor color accent-color
    appearance background-color background-image background-size background-position
    background-repeat background-clip mask-image mask-size box-shadow box-decoration-break object-fit
    outline-color outline-style outline-width outline-offset text-shadow text-decoration-line
    text-decoration-color text-decoration-style text-decoration-thickness text-underline-offset fill
    stroke stroke-width border-radius`),
  ...["border-*-style", "border-*-color"].flatMap(ofEachSide),
])();
