// Usage: npm run docs. Builds the site, and fails on a warning or a broken link.
import { relative } from "node:path";
import { buildSite } from "./docs/build-site.js";

const directory = relative(".", await buildSite());
console.log(`The site is in ${directory}. To serve it: npx vite preview --outDir ${directory}`);
