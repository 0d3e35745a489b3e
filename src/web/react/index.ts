/**
 * Messages in React 19, from parsed or from compiled catalogs.
 *
 * @module istring/react
 */
export { useLocale, useT } from "./hooks.js";
export type { TagComponent } from "./nodes.js";
export type { TransProps } from "./props.js";
export { I18nProvider, type I18nProviderProps, type SetLocale } from "./provider.js";
export { Trans } from "./trans.js";
