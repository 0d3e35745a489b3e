/**
 * A plug-in for Vite, Rollup and Rolldown. It compiles a project's catalogs in memory, and serves
 * them as the module `virtual:istring`.
 *
 * @module istring/vite
 */
export type { ProjectConfig } from "../project/config.js";
export type { BundlerPlugin } from "./bundler.js";
export { istring as default, istring, type PluginOptions } from "./plugin.js";
