/**
 * Messages in Vue 3, from parsed or from compiled catalogs.
 *
 * @module istring/vue
 */
import type { Translator } from "../../messages/translator/types.js";

export { createI18nPlugin, type LocaleRef, useLocale, useT } from "./plugin.js";
export type { TagComponent, TransProps } from "./props.js";
export { Trans } from "./trans.js";

declare module "vue" {
  interface ComponentCustomProperties {
    /** The `t` of the current language. */
    $t: Translator;
  }
}
