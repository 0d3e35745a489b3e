import { countGraphemes, splitGraphemes } from "istring";
import { defineEllipsisElement, type EllipsisElement, fitText } from "istring/dom";
import { showCode } from "../code-block.js";
import { moduleScript, startTag } from "../element-source.js";
import { byId, element } from "../page.js";
import { htmlText } from "../source.js";

const SAMPLES = {
  Emoji: "Weekend trip 👩‍👩‍👧‍👦🇰🇷🇯🇵👍🏽🧑🏿‍🚀🏳️‍🌈👨‍👩‍👦🇧🇷 photos, and the café’s ﬁnal bill",
  Hindi: "सभी मनुष्यों को गौरव और अधिकारों के मामले में जन्मजात स्वतन्त्रता और समानता प्राप्त है।",
  Thai: "เราทุกคนเกิดมาอย่างอิสระ เราทุกคนมีความคิดและความเข้าใจเป็นของเราเอง",
  Arabic: "يولد جميع الناس أحرارًا متساوين في الكرامة والحقوق. وقد وهبوا عقلاً وضميرًا",
  "Korean, decomposed":
    "모든 인간은 태어날 때부터 자유로우며 그 존엄과 권리에 있어 동등하다.".normalize("NFD"),
  "File name": "Báo cáo tài chính hợp nhất quý IV – bản cuối cùng.pdf".normalize("NFD"),
};

const OPTIONS = ["lines", "position", "boundary"];

const text = byId<HTMLTextAreaElement>("text");
const ours = byId<EllipsisElement>("ours");
const sliced = byId("sliced");
const ruler = element("canvas").getContext("2d") as CanvasRenderingContext2D;

export function startCutting(): void {
  defineEllipsisElement();
  for (const [name, sample] of Object.entries(SAMPLES)) {
    const button = byId("samples").appendChild(element("button", name));
    button.addEventListener("click", () => {
      text.value = sample;
      text.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }
  text.value = SAMPLES.Emoji;
  // The first cut should fall among the emoji, on a screen of any size.
  byId("width").value = `${(100 * 310) / byId("comparison").offsetWidth}`;
  byId("cut").addEventListener("input", render);
  addEventListener("resize", render);
  render();
}

function render(): void {
  const comparison = byId("comparison");
  const lines = byId("lines").value;
  comparison.dataset.lines = lines;
  comparison.style.setProperty("--lines", lines);
  comparison.style.setProperty("--width", `${byId("width").value}%`);
  for (const name of OPTIONS) ours.setAttribute(name, byId(name).value);
  ours.textContent = byId("css").textContent = text.value;

  byId("pixels").textContent = `${ours.offsetWidth} px`;
  byId("ours-note").textContent = `truncated: ${ours.truncated}`;
  renderSlice();
  showCode("cut", [
    startTag(ours, OPTIONS),
    `  ${htmlText(text.value)}`,
    "</istring-ellipsis>",
    ...moduleScript(),
  ]);
}

/** The usual shortcut: guess how many characters fit, and cut the string there. */
function renderSlice(): void {
  const { value } = text;
  const { fontSize, fontFamily, paddingLeft } = getComputedStyle(sliced);
  ruler.font = `${fontSize} ${fontFamily}`;
  const room = ours.lines * (sliced.clientWidth - 2 * parseFloat(paddingLeft));
  const kept = countGraphemes(fitText(value, room, ruler));
  const end = ours.truncated ? kept - 1 : value.length;
  let offset = 0;
  const isWhole =
    end <= 0 || splitGraphemes(value).some(({ length }) => (offset += length) === end);
  sliced.textContent = ours.truncated ? `${value.slice(0, Math.max(end, 0))}…` : value;

  const note = byId("sliced-note");
  note.textContent = `text.slice(0, ${Math.max(end, 0)}) ${isWhole ? "counts UTF-16 units, not characters" : "breaks a character"}`;
  note.className = isWhole ? "" : "broken";
}
