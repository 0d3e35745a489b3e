const SIDES = ["top", "right", "bottom", "left"];
const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"];

/** The properties that make inline content look as it does. */
function lookProperties(): string[] {
  const plain = `display box-sizing float vertical-align align-items justify-content gap position
    top left visibility opacity transform filter cursor color background-color background-image
    background-size background-position background-repeat background-clip mask-image mask-size
    box-shadow box-decoration-break object-fit overflow-x overflow-y list-style-type font-family
    font-size font-weight font-style font-stretch font-variant font-feature-settings
    font-variation-settings line-height letter-spacing word-spacing white-space word-break direction
    unicode-bidi text-align text-transform text-shadow text-decoration-line text-decoration-color
    text-decoration-style text-decoration-thickness text-underline-offset fill stroke stroke-width`;
  return [
    ...plain.split(/\s+/),
    ...SIDES.flatMap((side) => [`margin-${side}`, `padding-${side}`, `border-${side}`]),
    ...CORNERS.map((corner) => `border-${corner}-radius`),
  ];
}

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

/**
 * Read phase. The styles that a twin needs to look like its original. Only what differs is taken, so
 * that the rest goes on following the page, `:hover` included. The properties in `ofParent`, which
 * the twin's parent is given, are taken too, or the twin would inherit their values.
 */
export function missingLooks(
  original: Element,
  twin: Element,
  ofParent: Declarations | undefined,
  isUnit: boolean,
): MissingLooks {
  const [wanted, actual] = [getComputedStyle(original), getComputedStyle(twin)];
  const declarations = differences(wanted, actual, ofParent);
  // An image takes its room before it has loaded.
  if (isUnit) addSize(declarations, wanted);
  const [before, after] = ["::before", "::after"].map((pseudo) =>
    missingGenerated(getComputedStyle(original, pseudo), getComputedStyle(twin, pseudo)),
  );
  return { declarations, before, after };
}

/** Write phase. */
export function applyLooks({ style }: HTMLElement, declarations: Declarations): void {
  for (const [property, value] of declarations) style.setProperty(property, value);
}

let properties: string[] | undefined;

/** The wanted values that are not the actual ones, and those of the properties in `forced`. */
function differences(
  wanted: CSSStyleDeclaration,
  actual: CSSStyleDeclaration | undefined,
  forced?: Declarations,
): Declarations {
  const declarations: Declarations = new Map();
  properties ??= lookProperties();
  for (const property of properties) {
    const value = wanted.getPropertyValue(property);
    if (forced?.has(property) || value !== actual?.getPropertyValue(property)) {
      declarations.set(property, value);
    }
  }
  return declarations;
}

function addSize(declarations: Declarations, { width, height }: CSSStyleDeclaration): void {
  declarations.set("width", width).set("height", height);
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
