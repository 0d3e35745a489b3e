/**
 * What needs Node: loading from the file system.
 *
 * @module istring/node
 */
export { type Directories, FileLoader } from "./file-loader.js";
