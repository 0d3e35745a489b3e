import type { Format } from "../../../tree/tree.js";

/** A format such as `yMd+jm`. Dart puts a space between its parts in every locale. */
export function flutterJoinedFormat(...formats: Format[]): Format {
  return {
    write: (value, context, name) =>
      formats.map((format) => format.write(value, context, name)).join(" "),
  };
}
