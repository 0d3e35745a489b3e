// The tokenizer of the HTML Standard, for all but text. An end of -1 means that the source ends first.

export interface Tag {
  /** In lower case. */
  name: string;
  isEnd: boolean;
  isSelfClosing: boolean;
  hasHiddenAttribute: boolean;
  start: number;
  end: number;
}

const SPACE = "\\t\\n\\f\\r ";
const NAME_END = `(?=[${SPACE}/>])`;
const VALUE = `"[^"]*"?|'[^']*'?|[^${SPACE}>]*`;
const ATTRIBUTE = `([^${SPACE}/>][^${SPACE}/>=]*)(?:[${SPACE}]*=[${SPACE}]*(?:${VALUE}))?`;

const TAG_NAME = new RegExp(`[a-z][^${SPACE}/>]*`, "iy");
const ATTRIBUTE_OR_END = new RegExp(`[${SPACE}/]*(?:>|${ATTRIBUTE})`, "y");
const COMMENT = /<!--(?:-?>|[^]*?--!?>)/y;
const SECTION = /<!\[CDATA\[[^]*?\]\]>/y;
/** A doctype, and whatever else HTML reads as a comment. */
const DECLARATION = /<[^>]*>/y;

/** The tag that the `<` at an offset begins, if it begins one. */
export function readTag(source: string, start: number): Tag | undefined {
  const isEnd = source[start + 1] === "/";
  const nameStart = start + (isEnd ? 2 : 1);
  const nameEnd = endOfMatch(TAG_NAME, source, nameStart);
  if (nameEnd < 0) return undefined;
  const name = source.slice(nameStart, nameEnd).toLowerCase();
  const tag = { name, isEnd, isSelfClosing: false, hasHiddenAttribute: false, start, end: -1 };
  if (source[nameEnd] === ">") {
    tag.end = nameEnd + 1;
    return tag;
  }
  ATTRIBUTE_OR_END.lastIndex = nameEnd;
  let match = ATTRIBUTE_OR_END.exec(source);
  while (match?.[1]) {
    tag.hasHiddenAttribute ||= match[1].toLowerCase() === "hidden";
    match = ATTRIBUTE_OR_END.exec(source);
  }
  if (match) {
    tag.isSelfClosing = match[0].endsWith("/>");
    tag.end = ATTRIBUTE_OR_END.lastIndex;
  }
  return tag;
}

/** The end of the comment that a `<` begins, where it begins no tag. It is text if there is none. */
export function endOfComment(
  source: string,
  start: number,
  isForeign: boolean,
): number | undefined {
  if (source.startsWith("<!--", start)) return endOfMatch(COMMENT, source, start);
  if (isForeign && source.startsWith("<![CDATA[", start)) return endOfMatch(SECTION, source, start);
  const begins = /^<(?:[!?]|\/[^])/.test(source.slice(start, start + 3));
  return begins ? endOfMatch(DECLARATION, source, start) : undefined;
}

/** The end of an element like `style`, whose content has no tags. */
export function endOfRawText(source: string, { name, end }: Tag): number {
  const marks = new RegExp(`</?${name}${NAME_END}|<!(?=--)|-->`, "gi");
  marks.lastIndex = end;
  // Inside `<!--` in a script, `<script>` takes the next end tag for itself.
  let isInComment = false;
  let isNested = false;
  for (const { 0: mark, index } of source.matchAll(marks)) {
    if (mark === "<!") isInComment = name === "script";
    else if (mark === "-->") [isInComment, isNested] = [false, false];
    else if (mark[1] !== "/") isNested = isInComment;
    else if (isNested) isNested = false;
    else return (readTag(source, index) as Tag).end;
  }
  return -1;
}

function endOfMatch(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : -1;
}
