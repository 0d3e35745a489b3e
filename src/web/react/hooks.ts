import { type ReactNode, useMemo } from "react";
import type { InnerScope, ScopeIn } from "../../messages/translator/declared.js";
import type { Translator } from "../../messages/translator/types.js";
import { toNodes } from "./nodes.js";
import { type SetLocale, useProvided } from "./provider.js";

/**
 * Returns the `t` of the current language. The result of `t.rich` can be used directly in JSX.
 *
 * @throws `IStringError` with the code `INVALID_ARGUMENT` if no {@link I18nProvider} is above the component.
 */
export function useT(): Translator<"", ReactNode>;
/**
 * Returns the `t` of the current language, for a part of the catalog.
 *
 * @param scope A namespace or a key prefix, such as `"settings.account"`.
 * @throws `IStringError` with the code `INVALID_ARGUMENT` if no {@link I18nProvider} is above the component.
 */
export function useT<Scope extends ScopeIn<"">>(
  scope: Scope,
): Translator<InnerScope<"", Scope>, ReactNode>;
export function useT(scope?: ScopeIn<"">): Translator<"", ReactNode> {
  const [t] = useProvided();
  return useMemo(() => forJsx(scope ? t.scope(scope) : t), [t, scope]);
}

/**
 * Returns the tag of the current language, and a function that changes the language.
 *
 * @throws `IStringError` with the code `INVALID_ARGUMENT` if no {@link I18nProvider} is above the component.
 */
export function useLocale(): [locale: string, setLocale: SetLocale] {
  const [t, setLocale] = useProvided();
  return [t.locale, setLocale];
}

/** The same `t`, but the elements of its rich text have keys, inside tags too. */
function forJsx(t: Translator): Translator<"", ReactNode> {
  return Object.assign(t.bind(null), t, {
    rich: (...call: unknown[]) => toNodes(t.rich(...(call.map(withKeyedTags) as [string]))),
    scope: (scope: string) => forJsx(t.scope(scope)),
  }) as Translator<"", ReactNode>;
}

/** An argument of `rich`. If it has tag functions, they get their content with keys. */
function withKeyedTags(argument: unknown): unknown {
  let values = argument as object;
  for (const [name, tag] of Object.entries(values ?? {}) as [string, unknown][]) {
    if (typeof tag !== "function") continue;
    values = { ...values, [name]: (content = []) => tag(toNodes(content)) as unknown };
  }
  return values;
}
