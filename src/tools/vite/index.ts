/**
 * A plug-in for Vite, Rollup and Rolldown that compiles catalogs, and serves them as `virtual:istring`.
 *
 * @module istring/vite
 */
export type { ProjectConfig } from "../project/config.js";
export type { BundlerPlugin } from "./bundler.js";
export { istring as default, istring, type PluginOptions } from "./plugin.js";
