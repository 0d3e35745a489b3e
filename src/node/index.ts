/**
 * What needs Node: loading from the file system.
 *
 * @module istring/node
 */
export { FileLoader } from "./file-loader.js";
