// An ARB file holds either Flutter's messages or ICU's, and most messages are valid as both.
import { isRecord } from "../../base/arguments.js";
import type { LocaleTag } from "../../locale/tag.js";
import { type Bundle, filesOf } from "./bundle.js";
import type { CatalogFile } from "./catalog-file.js";
import type { MessageForm } from "./content.js";
import type { Detection } from "./detect-syntax.js";
import { notesIn } from "./notes.js";
import { SYNTAXES } from "./syntaxes.js";
import { quotedNamesOf, usageOf } from "./usage.js";

const DART_TYPES: unknown[] = ["String", "int", "double", "num", "DateTime", "Object"];

/**
 * Chooses ICU if any message needs it, and otherwise Flutter. If the source declares Dart types,
 * only the source is examined, since a `#` in a translation is then a mistake.
 */
export function detectArbSyntax(bundles: Bundle[], source: LocaleTag): Detection {
  const isTyped = bundles.some(({ sources }) => sources.some(declaresDartTypes));
  const needsIcu = bundles.some((bundle) => {
    const notesOf = notesIn(bundle, { rules: SYNTAXES.flutter, source });
    return (isTyped ? bundle.sources : filesOf(bundle)).some((file) =>
      [...file.content.entries].some(
        ([key, text]) =>
          typeof text === "string" &&
          text.includes("{") &&
          isOnlyIcu({ key, label: "", text }, isTyped ? undefined : notesOf(file, key)),
      ),
    );
  });
  if (needsIcu) return { syntax: "icu", rivals: ["flutter"] };
  return { syntax: "flutter", rivals: isTyped ? [] : ["icu"] };
}

/** With `notes`, a quoted `'{name}'` is ICU's literal text unless the name is declared. */
function isOnlyIcu(form: MessageForm, notes: unknown): boolean {
  const asIcu = usageOf([form], SYNTAXES.icu, undefined);
  const asFlutter = usageOf([form], SYNTAXES.flutter, undefined, notes);
  // A style that ICU does not know may be one of the application's own.
  if (asIcu.failure) return Boolean(asIcu.failure.error.style && asFlutter.failure);
  if (asFlutter.failure || asIcu.values.some(({ part }) => part.type === "count")) return true;
  return Boolean(notes) && [...quotedNamesOf(asIcu)].some((name) => !asFlutter.declared.has(name));
}

function declaresDartTypes({ content }: CatalogFile): boolean {
  return Object.values(content.catalog).some(
    (entry) =>
      isRecord(entry) &&
      isRecord(entry.placeholders) &&
      Object.values(entry.placeholders).some(
        (placeholder) => isRecord(placeholder) && DART_TYPES.includes(placeholder.type),
      ),
  );
}
