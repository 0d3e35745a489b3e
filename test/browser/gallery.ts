// Cases to look at. `data-fit` marks an element for ellipsizeElement, and holds its options.
const TEXT =
  "All human beings are born free and equal in dignity and rights, and endowed with reason";
const ARABIC =
  "يولد جميع الناس أحرارًا متساوين في الكرامة والحقوق وقد وهبوا عقلاً وضميرًا وعليهم أن يعامل بعضهم";
const ICON = `<svg width=14 height=14><title>Star</title><use href="#star"/></svg>`;
const MARKUP = `<a href="#a">All <b>human</b></a> <mark>beings</mark><span hidden>secret</span> are born free and equal in dignity and rights, and endowed ${ICON} with <i class=tag>reason</i>`;
const MORE = "<button slot=more>more</button>";

const custom = (attributes, content = TEXT) =>
  `<istring-ellipsis ${attributes}>${content}</istring-ellipsis>`;
const plain = (tag, options = {}, content = TEXT, attributes = "") =>
  `<${tag} data-fit='${JSON.stringify(options)}' ${attributes}>${content}</${tag}>`;
const middle = { position: "middle" };

const CASES = {
  "end, start, middle": ["end", "start", "middle"].map((at) => custom(`position=${at}`)),
  "two lines": ["end", "start", "middle"].map((at) => custom(`lines=2 position=${at}`)),
  "words, extension": [
    custom("boundary=word ellipsis=' […]'"),
    custom("keep-extension", "The quarterly budget of the whole department.numbers"),
  ],
  markup: [custom("", MARKUP), custom("position=middle", MARKUP), plain("div", middle, MARKUP)],
  "show more": [
    custom("lines=2", MARKUP + MORE),
    custom("expanded", TEXT + MORE),
    custom("", `Short${MORE}`),
    plain("div", { boundary: "word" }, TEXT + MORE),
  ],
  "breaks and blocks": [
    custom("", "Main Street<br>Zurich"),
    custom("lines=2 position=start", "Anna Muster<br>Main Street<br>Zurich"),
    custom("lines=2", `<div>Title</div><div>${TEXT}</div>${MORE}`),
  ],
  "against the direction": [
    custom("dir=rtl"),
    custom("dir=rtl boundary=word"),
    custom("", ARABIC),
    custom("position=start", ARABIC),
    custom("dir=rtl lines=2"),
  ],
  markers: [
    `<ul>${plain("li")}${plain("li", { lines: 2, ...middle })}</ul>`,
    `<details>${plain("summary")}</details>`,
    plain("label", {}, TEXT, "class=required"),
    "<br>",
    plain("label", {}, "Name", "class=required"),
  ],
  "rows and tables": [
    `<div class=row>${custom("", "Short")}${custom("position=middle")}${custom("")}</div>`,
    `<table><tr>${plain("td", {}, "Short")}${plain("td", middle)}</table>`,
    `<div class=row style=zoom:1.25>${custom("lines=2")}<button>OK</button></div>`,
  ],
  "indent, alignment, tight lines": [
    custom("style=text-indent:20%"),
    custom("style=text-indent:20% position=middle"),
    custom("lines=2 style=text-align:right"),
    custom("lines=2 style=text-align:center"),
    custom("lines=2 style=line-height:1", "Jiggly pygmy"),
  ],
  "inline, vertical": [
    `Before ${plain("span", middle, TEXT, "style=max-width:60%")} after`,
    `<div class=row>${["", "position=middle", "lines=2"].map((attributes) => custom(`${attributes} class=vertical`)).join("")}</div>`,
  ],
};

const STYLE = `
  body { display: flex; flex-flow: column wrap; gap: 0 12px; height: 590px; margin: 4px !important; font-size: 13px !important }
  figure { width: 256px; margin: 0 0 4px }
  figcaption { color: #777; font-size: 10px }
  figure istring-ellipsis, [data-fit] { background: #eef; margin-block: 2px }
  figure a { color: #c20 } ul { margin: 0 } button { font: inherit; padding: 0 4px }
  .tag { padding: 0 4px; border-radius: 6px; background: #060; color: #fff } .tag::before { content: "#" }
  .required::after { content: " *"; color: red }
  .row { display: flex; gap: 6px } .vertical { writing-mode: vertical-rl; height: 90px }`;

export const GALLERY = `<style>${STYLE}</style>
  <svg style="display:none"><symbol id=star viewBox="0 0 2 2"><path d="M1 0 2 2H0z" fill="orange"/></symbol></svg>
  ${Object.entries(CASES)
    .map(([name, cases]) => `<figure><figcaption>${name}</figcaption>${cases.join("")}</figure>`)
    .join("")}`;
