/**
 * The `ilib` namespace object, for code that was written for ilib. Its functions use this library's
 * defaults, loader and cache.
 *
 * @module istring/ilib
 */
import { VERSION } from "../base/version.js";
import { assembledData } from "../loading/assembled.js";
import { Loader } from "../loading/loader.js";
import { IString } from "../string/istring.js";
import * as data from "./data.js";
import * as defaults from "./defaults.js";
import * as numbers from "./numbers.js";
import * as objects from "./objects.js";

export type { Cal } from "./calendar.js";
export type { LoadDataParams } from "./data.js";

/** ilib's namespace, over this library's defaults, loader and cache. */
export const ilib = {
  /** The class `IString`. */
  String: IString,
  /** The base class of loaders. */
  Loader,
  /** Built-in data, under names such as `strings_de_CH`. Bundles and `loadData` read it. */
  data: assembledData(),
  /** The version of this library. */
  getVersion: (): string => VERSION,
  ...defaults,
  ...data,
  ...objects,
  ...numbers,
};

export default ilib;
