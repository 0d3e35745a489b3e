// A page for React and Vue, which look for one as they load. Import it before them.
import { JSDOM } from "jsdom";

const { window } = new JSDOM();
const { document, Element, SVGElement } = window;
Object.assign(globalThis, { window, document, Element, SVGElement });
globalThis.navigator ??= window.navigator;
