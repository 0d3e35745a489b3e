// Pages as they are made with Bootstrap and with Tailwind. `data-fit` and `data-clamp` mark the
// elements for ellipsizeElement and clampElement, and hold their options.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compile } from "tailwindcss";

const TEXT = "All human beings are born free and equal in dignity and rights";
const FILE = "annual-report-of-the-whole-department-final-v2.pdf";
const PROSE = `${TEXT}. They are endowed with reason and conscience and should act in a spirit of brotherhood.`;
const icon = (classes) =>
  `<svg class="${classes}" width=14 height=14 viewBox="0 0 2 2" fill=currentColor><path d="M1 0 2 2H0z"/></svg>`;

const custom = (attributes, content) =>
  `<istring-ellipsis ${attributes}>${content}</istring-ellipsis>`;
const fit = (options = {}) => `data-fit='${JSON.stringify(options)}'`;
const MIDDLE = fit({ position: "middle" });

const BOOTSTRAP = `
  <nav class="navbar navbar-expand bg-body-tertiary px-2 flex-nowrap">
    <a class=navbar-brand href=#>Files</a>
    <ul class=navbar-nav>
      <li class=nav-item>${custom("position=middle", `<a class="nav-link active" href=#>${FILE}</a>`)}
      <li class=nav-item>${custom("position=middle", `<a class=nav-link href=#>${TEXT}</a>`)}
      <li class=nav-item><a class=nav-link href=# ${fit()}>${TEXT}</a>
    </ul>
  </nav>
  <div class=container-fluid>
    <ol class="breadcrumb flex-nowrap my-2">
      <li class=breadcrumb-item ${fit()}><a href=#>Home</a>
      <li class=breadcrumb-item ${fit()}><a href=#>Library</a>
      <li class=breadcrumb-item ${MIDDLE}><a href=#>${TEXT}</a>
      <li class="breadcrumb-item active" ${MIDDLE}>${FILE}
    </ol>
    <div class="row g-2">
      <div class=col-4><ul class=list-group>
        <li class="list-group-item d-flex align-items-center gap-2" ${fit()}>${icon("")}Settings
        <li class="list-group-item d-flex justify-content-between align-items-center gap-2" ${MIDDLE}>${FILE}<span class="badge text-bg-primary rounded-pill">14</span>
        <li class="list-group-item active">${custom("position=middle", `<input class=form-check-input type=checkbox checked> ${FILE}`)}
        <li class="list-group-item text-decoration-line-through" ${fit()}>${TEXT}
        <li class=list-group-item>${custom("", `<a class=icon-link href=#>${icon("bi")}${TEXT}</a>`)}
      </ul></div>
      <div class=col-4><div class=card><div class=card-body>
        <h5 class=card-title ${fit()}><span class="badge text-bg-success">New</span> ${TEXT}</h5>
        ${custom("lines=3 boundary=word class=card-text", `<mark>Article 1.</mark> ${PROSE} <button slot=more class="btn btn-link btn-sm p-0 align-baseline">More</button>`)}
        <p class="card-text text-body-secondary mt-2" data-clamp='{"lines":2}'>${PROSE}</p>
      </div></div></div>
      <div class=col-4><div class=card>
        <div class=card-header>${custom('class="d-flex align-items-center gap-2"', `${icon("flex-shrink-0")}${TEXT}`)}</div>
        <div class=card-body>
          ${custom("lines=2", `<small class="float-end text-danger">9:30</small>${PROSE}`)}
          ${custom("position=start", `<code>/home/reports/${FILE}</code>`)}
          ${custom("position=middle", `<span class="spinner-border spinner-border-sm"></span> Sending <kbd>${FILE}</kbd>`)}
          <button class="btn btn-primary w-100 mt-2" ${MIDDLE}>Open ${FILE}</button>
        </div>
      </div></div>
    </div>
    <table class="table table-striped table-hover table-sm my-2">
      <tr><th ${fit()}>Name<th ${fit()}>State<th ${fit()}>Note
      <tr><td ${MIDDLE}><a href=#>${FILE}</a><td ${fit()}><span class="badge text-bg-warning">Draft</span><td ${fit()}>${PROSE}
      <tr><td>${custom("keep-extension", `<b>${FILE}</b>`)}<td ${fit()}>Sent<td>${custom("position=middle", `<em class=text-success>${PROSE}</em>`)}
    </table>
    <div class="modal position-static d-block"><div class="modal-dialog my-0"><div class=modal-content>
      <div class="modal-header py-2"><h5 class=modal-title ${MIDDLE}>Delete ${FILE}?</h5><button class="btn-close flex-shrink-0"></button></div>
      <div class="modal-body py-2">${custom("lines=2 position=middle", `<a href=#>Article 1.</a> ${PROSE}`)}</div>
    </div></div></div>
  </div>`;

const LINK = "text-sky-700 dark:text-sky-300 transition-colors hover:underline";
const CARD = "rounded-lg border border-gray-400 p-3";

const TAILWIND = `<div class="min-h-screen space-y-3 bg-white p-3 text-gray-900 dark:bg-gray-900 dark:text-gray-100">
  <nav class="flex items-center gap-4 rounded bg-gray-100 p-2 dark:bg-gray-800">
    <b>Files</b>
    ${custom("position=middle", `<a class="${LINK}" href=#>${FILE}</a>`)}
    ${custom("", `<a class="inline-flex items-center gap-1 ${LINK}" href=#>${icon("shrink-0")}${TEXT}</a>`)}
    <a class="flex items-center gap-1" href=# ${fit()}>${icon("")}Settings</a>
  </nav>
  <ol class="flex gap-2 text-sm">
    <li ${fit()}>Home
    <li class="before:float-left before:mr-2 before:content-['/']" ${MIDDLE}><a class="${LINK}" href=#>${PROSE}</a>
    <li class="before:mr-2 before:content-['/']" ${MIDDLE}>${FILE}
  </ol>
  <div class="grid grid-cols-3 gap-3">
    <ul class="space-y-2 ${CARD}">
      <li class="flex items-center gap-2" ${MIDDLE}>${icon("shrink-0")}<span class=grow>${FILE}</span><span class="rounded-full bg-sky-700 px-2 text-xs text-white">14</span>
      <li class="list-inside list-disc line-through" ${fit()}>${TEXT}
      <li>${custom("position=middle", `<label><input type=checkbox checked class=accent-pink-600> ${FILE}</label>`)}
      <li>${custom("", `<div class=truncate>${TEXT}</div>`)}
    </ul>
    <div class="${CARD}">
      <h2 class="bg-linear-to-r from-pink-500 to-sky-500 bg-clip-text text-xl font-bold text-transparent" ${MIDDLE}>${FILE}</h2>
      ${custom("lines=3 boundary=word", `${PROSE} <button slot=more class="${LINK}">More</button>`)}
    </div>
    <div class="${CARD}">
      ${custom('class="flex items-center gap-2 font-semibold" position=middle', `${icon("shrink-0")}${FILE}`)}
      ${custom("position=start", `${FILE} <span class="inline-block rounded bg-green-700 px-1 text-xs text-white">New</span>`)}
      <p class="text-gray-600 dark:text-gray-400" data-clamp='{"lines":2}'>${PROSE}</p>
      <p data-clamp={}>${FILE}</p>
    </div>
  </div>
  <table class="w-full text-left [&_td]:border-t [&_td]:py-1 [&_td]:pr-3">
    <tr><th ${fit()}>Name<th ${fit()}>State<th ${fit()}>Note
    <tr><td ${MIDDLE}><a class="${LINK}" href=#>${FILE}</a><td ${fit()}>Draft<td ${fit()}>${PROSE}
    <tr><td>${custom("keep-extension", `<b>${FILE}</b>`)}<td ${fit()}>Sent<td>${custom("position=middle", `<em class="text-green-700 dark:text-green-400">${PROSE}</em>`)}
  </table>
  <dialog open class="static mx-auto w-96 bg-inherit text-inherit shadow-lg transition-[scale] starting:scale-0 ${CARD}">
    <h2 class="text-lg font-bold" ${MIDDLE}>Delete ${FILE}?</h2>
    ${custom("lines=2", `<a class="${LINK}" href=#>Article 1.</a> ${PROSE} <button slot=more class=underline>More</button>`)}
  </dialog>
</div>`;

const read = (name) => readFileSync(createRequire(import.meta.url).resolve(name), "utf8");

/** Tailwind's preflight, and the utilities that the page uses. */
async function tailwindCss() {
  const { build } = await compile(`@layer theme, base, utilities;
    @layer theme { ${read("tailwindcss/theme.css")} }
    @layer base { ${read("tailwindcss/preflight.css")} }
    @layer utilities { @tailwind utilities; }
    @custom-variant dark (&:where([data-theme=dark] *));`);
  return build(TAILWIND.split(/[\s">]+|class=/));
}

/** Each page, with the attribute of `<html>` that holds its theme. */
export const STYLED_PAGES = [
  {
    name: "bootstrap",
    html: BOOTSTRAP,
    css: () => read("bootstrap/dist/css/bootstrap.css"),
    themeAttribute: "data-bs-theme",
  },
  { name: "tailwind", html: TAILWIND, css: tailwindCss, themeAttribute: "data-theme" },
];
