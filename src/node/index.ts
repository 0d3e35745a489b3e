/**
 * Loading from the file system, which needs Node.
 *
 * @module istring/node
 */
export { type Directories, FileLoader } from "./file-loader.js";
