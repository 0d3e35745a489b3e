import fc from "fast-check";

const TEXT = ["a", " ", "é", "😀", '"', "`", "${", "\\", "\n", "\u2028", "*/", "%", "#"];
const TAGS = ["<b>", "</b>", "<b>x</b>", "<br/>", "</script>"];
const list = (text) => text.trim().split(/\s*¦\s*/);

/** Pieces of messages, well formed or not. References lead to the keys `a`, `b` and `c`. */
export const PIECES = {
  icu: list(`{x} ¦ {count} ¦ {0} ¦ '{' ¦ '' ¦ { ¦ {count, number} ¦ {count, number, percent} ¦
    {count, number, #,##0.00} ¦ {count, number, ::currency/EUR} ¦ {count, date, short} ¦
    {count, date, ::yMMMd} ¦ {count, time, HH:mm} ¦ {count, plural, one {# <b>one</b>} other {# {x}}} ¦
    {count, plural, offset:1 =0 {none} =1 {{x}} few {# few} other {# more}} ¦
    {count, selectordinal, one {#st} two {#nd} other {#th}} ¦ {x, select, y {why} other {{count}}} ¦
    {x, select, __proto__ {p} 3 {three} other {{count, plural, many {#} other {-}}}}`),
  choice:
    list(`{x} ¦ {count} ¦ {x.y} ¦ { ¦ one#one {count}|few#few|#other ¦ 0#none|1-3#some|>3#many ¦
    true#yes|false#no ¦ | ¦ y#why|#{x}`),
  i18next:
    list(`{{x}} ¦ {{count}} ¦ {{- x}} ¦ {{x.y}} ¦ {{ ¦ {{count, number}} ¦ $t(b) ¦ $t(c) ¦ $t(none) ¦
    {{count, number(minimumFractionDigits: 2)}} ¦ {{count, currency(EUR)}} ¦ {{x, list}} ¦
    {{count, relativetime(day)}} ¦ {{count, datetime}} ¦ $t(c, {"count": {{count}} }) ¦ $t({{x}}) ¦
    {{x, uppercase}} ¦ $t(b, {"x": "{{x}}!"})`),
  gettext: list(
    `%s ¦ %d ¦ %% ¦ %(x)s ¦ %(count)d ¦ %1$s ¦ %05.2f ¦ %x ¦ {x} ¦ {count} ¦ {} ¦ {count:.1f}`,
  ),
  flutter:
    list(`{x} ¦ {count} ¦ ' ¦ { ¦ {count, plural, =0{none} =1{{count} one} few{few} other{{x}}} ¦
    {x, select, y{why} other{{count}}} ¦ {count, plural, zero{zero} other{<b>{count}</b>}}`),
  "vue-i18n":
    list(`{x} ¦ {count} ¦ {n} ¦ {0} ¦ {'@'} ¦ { ¦ | ¦ one | {n} more ¦ @:b ¦ @:{'c'} ¦ @.upper:c ¦
    @.capitalize:{x} ¦ @:none`),
  "web-extension": list(`$1 ¦ $2 ¦ $$ ¦ $ ¦ $NAME$ ¦ $name$ ¦ $NONE$`),
};

const KEYS = ["a", "b", "c"];
const I18NEXT_SUFFIXES = ["", "_one", "_few", "_other", "_zero", "_y", "_y_other", "_plural"];

const quoted = JSON.stringify;
const PO_RULES = {
  en: "nplurals=2; plural=n!=1;",
  ru: "nplurals=3; plural=n%10==1&&n%100!=11?0:n%10>=2&&n%10<=4&&(n%100<10||n%100>=20)?1:2;",
};

/** `c` is a plural. */
function poFile(messages, locale) {
  const flags = { a: "", b: "#, python-brace-format\n", c: "#, c-format\n" };
  const entries = Object.entries(messages).map(([key, text]) => {
    const forms = [text, `${text}!`, "%d"].map((form, at) => `msgstr[${at}] ${quoted(form)}`);
    const body = key === "c" ? ['msgid_plural "%d c"', ...forms] : [`msgstr ${quoted(text)}`];
    return `${flags[key]}msgid "${key}"\n${body.join("\n")}\n`;
  });
  const header = `Content-Type: text/plain; charset=UTF-8\nPlural-Forms: ${PO_RULES[locale.slice(0, 2)]}\n`;
  return [`msgid ""\nmsgstr ${quoted(header)}\n`, ...entries].join("\n");
}

export function fileOf(syntax, messages, locale) {
  if (syntax === "gettext") return [`${locale}.po`, poFile(messages, locale)];
  const entryOf = (message) =>
    syntax === "web-extension" ? { message, placeholders: { name: { content: "<$1>" } } } : message;
  const entries = Object.entries(messages).map(([key, message]) => [key, entryOf(message)]);
  return [`${locale}.json`, Object.fromEntries(entries)];
}

export function catalogsIn(syntax) {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...PIECES[syntax]), weight: 5 },
    { arbitrary: fc.constantFrom(...TEXT), weight: 2 },
    fc.constantFrom(...TAGS),
  );
  const message = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(""));
  const suffixes = syntax === "i18next" ? I18NEXT_SUFFIXES : [""];
  const key = fc.constantFrom(...KEYS.flatMap((name) => suffixes.map((suffix) => name + suffix)));
  const catalog = fc.dictionary(key, message, { maxKeys: 8, noNullPrototype: true });
  return fc.record({ en: catalog, ru: catalog, "ru-UA": catalog });
}

const b = (parts) => ({ b: parts });
const VALUES = [
  undefined,
  {},
  ...[0, 1, 3, 21, 1.5, -2, "2.50", 10n ** 21n, NaN, "many", null].map((count) => ({
    count,
    x: "y",
    b,
  })),
  { count: 2, context: "y", x: ["p", "q"] },
  { count: 5, x: { y: "<b>{x}</b>" }, br: () => ({ br: true }) },
  { x: 3, 0: "zero" },
  { x: "__proto__" },
  ["first", 2],
];
export const CALLS = [...KEYS, "none"].flatMap((key) => VALUES.map((values) => [key, values]));
