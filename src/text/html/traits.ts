/** An element's properties in the HTML Standard's parser and default style sheet, as bit flags. */
export const enum Trait {
  /** It has no content and no end tag. */
  Void = 1 << 0,
  /** Its content has no tags, and is not shown. */
  RawText = 1 << 1,
  /** Its content is not shown, or not as text of the page. */
  Hidden = 1 << 2,
  /** It takes room in a line, so that the spaces on its two sides both show. */
  Picture = 1 << 3,
  Preformatted = 1 << 4,
  /** It begins and ends a line. */
  Block = 1 << 5,
  /** Its start tag closes an open `p`. */
  EndsParagraph = 1 << 6,
  /** The end tag of an inline element around it does not close it. */
  Special = 1 << 7,
  /** Tags inside it do not close elements around it. */
  Scope = 1 << 8,
  /** If it is closed along with another element, the text that follows opens it again. */
  Formatting = 1 << 9,
  /** Its start tag ends any SVG or MathML that it is in. */
  LeavesForeign = 1 << 10,
  /** An `li`, `dd` or `dt` that begins inside it does not end one around it. */
  ItemScope = 1 << 11,
  // The rest are families that some rule treats alike.
  Heading = 1 << 12,
  Definition = 1 << 13,
  Ruby = 1 << 14,
  List = 1 << 15,
  Table = 1 << 16,
  Button = 1 << 17,
  /** Inside `ruby`, it is a reading, or a bracket around one. */
  Annotation = 1 << 18,
  /** It shows its options, and no text that is directly in it. */
  OptionList = 1 << 19,
}

const FLOW_BLOCK = Trait.Block | Trait.EndsParagraph | Trait.Special;
const CONTAINER = FLOW_BLOCK | Trait.ItemScope;
const FULL_SCOPE = Trait.Special | Trait.ItemScope | Trait.Scope;

/** An element has the traits of all the rows that name it. */
const NAMES: [traits: number, names: string][] = [
  [Trait.Void, "area base br col embed hr img input link meta param source track wbr"],
  [Trait.RawText, "iframe noembed noframes noscript script style title"],
  [Trait.Hidden, "datalist rp template"],
  [Trait.Hidden | Trait.Picture, "audio canvas embed iframe img input math object svg video"],
  [Trait.Hidden | Trait.Picture, "meter progress"],
  [Trait.Preformatted, "listing pre textarea"],
  [FLOW_BLOCK, "address div p"],
  [
    CONTAINER,
    "article aside details dialog dir fieldset figcaption figure footer form header hgroup",
  ],
  [CONTAINER, "main nav search section summary"],
  [
    CONTAINER | Trait.LeavesForeign,
    "blockquote center dd dl dt hr li listing menu ol pre table ul",
  ],
  [CONTAINER | Trait.LeavesForeign | Trait.Heading, "h1 h2 h3 h4 h5 h6"],
  [Trait.Block, "caption colgroup legend optgroup option tbody td tfoot th thead tr"],
  [Trait.Special | Trait.ItemScope, "button colgroup select tbody tfoot thead tr"],
  [FULL_SCOPE, "caption marquee object table td template th"],
  [Trait.Formatting, "a font"],
  [Trait.Formatting | Trait.LeavesForeign, "b big code em i nobr s small strike strong tt u"],
  [Trait.LeavesForeign, "body br div embed head img meta p ruby span sub sup var"],
  [Trait.Definition, "dd dt"],
  [Trait.Ruby, "rb rp rt"],
  [Trait.Annotation, "rp rt rtc"],
  [Trait.OptionList, "optgroup select"],
  [Trait.List, "ol ul"],
  [Trait.Table, "table template"],
  [Trait.Button, "button"],
];

const TRAITS = new Map<string, number>();
for (const [traits, names] of NAMES) {
  for (const name of names.split(" ")) TRAITS.set(name, traitsOf(name) | traits);
}

export function traitsOf(name: string): number {
  return TRAITS.get(name) ?? 0;
}

/** An element of SVG or MathML has no traits, unless its content is HTML. */
export function foreignTraitsOf(name: string, namespace: string): number {
  const holdingHtml = namespace === "svg" ? /^(?:foreignobject|desc|title)$/ : /^m(?:[inos]|text)$/;
  return holdingHtml.test(name) ? FULL_SCOPE : 0;
}

/** How deep in a table a part of it lies. A part ends those that are as deep or deeper. */
export const TABLE_LEVELS = new Map(
  Object.entries({ caption: 1, colgroup: 1, thead: 1, tbody: 1, tfoot: 1, tr: 2, td: 3, th: 3 }),
);
