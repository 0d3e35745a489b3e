// The tokenizer of the HTML Standard, for everything except text.

/** In place of an end offset: the source ends before the tag, comment or script does. */
export const UNFINISHED = -1;

export interface MarkupTag {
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
const CDATA = /<!\[CDATA\[[^]*?\]\]>/y;
/** A doctype, and whatever else HTML reads as a comment. */
const DECLARATION = /<[^>]*>/y;

/** The tag that the `<` at an offset begins, if it begins one. */
export function readTag(source: string, start: number): MarkupTag | undefined {
  const isEnd = source[start + 1] === "/";
  const nameStart = start + (isEnd ? 2 : 1);
  TAG_NAME.lastIndex = nameStart;
  if (!TAG_NAME.test(source)) return undefined;
  const nameEnd = TAG_NAME.lastIndex;
  const name = source.slice(nameStart, nameEnd).toLowerCase();
  const tag: MarkupTag = {
    name,
    isEnd,
    isSelfClosing: false,
    hasHiddenAttribute: false,
    start,
    end: UNFINISHED,
  };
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

/** For a `<` that begins no tag: the end of its comment, or `undefined` if the `<` is text. */
export function endOfComment(
  source: string,
  start: number,
  namespace: string | undefined,
): number | undefined {
  if (source.startsWith("<!--", start)) return endOfMatch(COMMENT, source, start);
  if (namespace && source.startsWith("<![CDATA[", start)) return endOfMatch(CDATA, source, start);
  const isDeclaration = /^<(?:[!?]|\/[^])/.test(source.slice(start, start + 3));
  return isDeclaration ? endOfMatch(DECLARATION, source, start) : undefined;
}

/** The end of an element like `style`, whose content has no tags. */
export function endOfRawText(source: string, { name, end }: MarkupTag): number {
  const marks = new RegExp(`</?${name}${NAME_END}|<!(?=--)|-->`, "gi");
  marks.lastIndex = end;
  // After `<!--` in a script, a nested `<script>` consumes the next end tag.
  let isInComment = false;
  let isNested = false;
  for (const { 0: mark, index } of source.matchAll(marks)) {
    if (mark === "<!") {
      isInComment = name === "script";
    } else if (mark === "-->") {
      isInComment = false;
      isNested = false;
    } else if (mark[1] !== "/") {
      isNested = isInComment;
    } else if (isNested) {
      isNested = false;
    } else {
      return (readTag(source, index) as MarkupTag).end;
    }
  }
  return UNFINISHED;
}

function endOfMatch(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : UNFINISHED;
}
