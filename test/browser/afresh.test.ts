// However an element came to its state, it must look like one that is made in that state.
import fc from "fast-check";
import { expect, test } from "vitest";
import { forEachKind, inEachEngine } from "./support.js";

const RULES = `
  section { position: absolute; top: 0; line-height: 24px }
  a { color: green; transition: color 30ms }
  .dark a { color: yellow } .dark { color: gray } .loud b { font-size: 26px } .quiet i { display: none }
  .wide b { letter-spacing: 3px } .tagged i::before { content: "#tag" } .padded a { padding: 0 9px }
  .boxed b { display: inline-block } .blocks i { display: block } .floats i { float: right }
  .icons a { display: inline-flex; gap: 4px } .veiled b { visibility: hidden }
  .serif { font-family: "Noto Serif" } .upper { text-transform: uppercase } .rtl { direction: rtl }
  .centred { text-align: center } .indented { text-indent: 30px } .row { display: flex; gap: 6px }
  .marked::before { content: "• " }`;
const CLASSES = [...new Set(Array.from(RULES.matchAll(/\.([a-z]+)/g), ([, name]) => name))];

const words = fc.constantFrom(
  "Hi",
  "born free",
  "dignity and rights",
  TEXT,
  "שווים בערכם ובזכויותיהם",
);
const piece = fc
  .tuple(
    fc.constantFrom(
      "$",
      "<b>$</b>",
      "<i>$</i>",
      "<a><svg width=12 height=12 />$</a>",
      "<a><b>$</b></a>",
    ),
    words,
  )
  .map(([markup, text]) => markup.replace("$", text));
const html = fc
  .array(piece, { minLength: 1, maxLength: 4, size: "max" })
  .map((all) => all.join(" "));
const width = fc.integer({ min: 90, max: 600 });
const toggle = fc.record({
  on: fc.constantFrom("section", "element"),
  name: fc.constantFrom(...CLASSES),
});

const scenario = fc.record({
  html,
  width,
  options: fc.record({
    lines: fc.integer({ min: 1, max: 3 }),
    position: fc.constantFrom("end", "start", "middle"),
  }),
  steps: fc.array(
    fc.oneof({ arbitrary: toggle, weight: 4 }, fc.record({ html }), fc.record({ width })),
    {
      minLength: 8,
      maxLength: 8,
    },
  ),
});

/** Plays scenarios side by side, and returns those that end unlike a new element. It runs in the page. */
async function play(scenarios) {
  document.body.replaceChildren();
  const make = ({ html, width, options }, classes = {}) => {
    const section = add("", `width:${width}px`, "section");
    const element = fitted("", { parent: section, html, ...options });
    section.className = classes.section ?? "";
    element.className = classes.element ?? "";
    return { section, element, html, width, options };
  };
  const stateOf = ({ element }) => ({
    seen: seen(element),
    colours: coloursOf(element),
    truncated: element.changes.at(-1) ?? false,
    size: [element.offsetWidth, element.offsetHeight],
    tooltip: tooltipOf(element),
  });

  const changed = scenarios.map((scenario) => make(scenario));
  const faults = [];
  let cut = 0;
  for (let index = 0; index < scenarios[0].steps.length; index++) {
    await painted();
    for (const [number, one] of changed.entries()) {
      const step = scenarios[number].steps[index];
      Object.assign(one, step);
      if (step.name) one[step.on].classList.toggle(step.name);
      if (step.width) one.section.style.width = `${step.width}px`;
      if (step.html) one.element.innerHTML = step.html;
      if (step.html) one.element.handle.update?.();
    }
    if (index % 4 < 3) continue;
    await settled();
    const fresh = changed.map((one) =>
      make(one, { section: one.section.className, element: one.element.className }),
    );
    await settled();
    for (const [number, { section, element, html, width, options }] of changed.entries()) {
      const [actual, expected] = [stateOf(changed[number]), stateOf(fresh[number])];
      if (expected.truncated) cut++;
      if (JSON.stringify(actual) === JSON.stringify(expected)) continue;
      const classes = [section.className, element.className];
      faults.push(JSON.stringify({ html, width, options, classes, actual, expected }));
    }
    for (const { section } of fresh) section.remove();
  }

  await settled();
  let frames = 0;
  const { requestAnimationFrame } = window;
  window.requestAnimationFrame = (callback) => (frames++, requestAnimationFrame(callback));
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  window.requestAnimationFrame = requestAnimationFrame;
  return { faults, cut, frames };
}

inEachEngine((tab) => {
  forEachKind(tab, () => {
    test("after random changes it looks like an element that is made afresh, and rests", async () => {
      await tab.run((css) => void rules(css), RULES);
      const scenarios = fc.sample(scenario, Math.ceil(fc.readConfigureGlobal().numRuns / 10));
      for (let start = 0; start < scenarios.length; start += 25) {
        const batch = scenarios.slice(start, start + 25);
        const { faults, cut, frames } = await tab.run(play, batch);
        expect({ faults, frames }).toEqual({ faults: [], frames: 0 });
        expect(cut).toBeGreaterThan(batch.length / 5);
      }
    });
  });
});
