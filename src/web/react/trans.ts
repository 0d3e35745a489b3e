import type { ReactNode } from "react";
import type { AnyKeyIn } from "../../messages/translator/declared.js";
import type { LooseProps } from "../rich-text.js";
import { renderMessage } from "./nodes.js";
import type { TransProps } from "./props.js";
import { useProvided } from "./provider.js";

/**
 * Renders a message, with a component for each of its tags.
 *
 * @param props The key, the values and the components.
 * @throws `IStringError` with the code `INVALID_ARGUMENT` if there is neither a `t` prop nor an
 * {@link I18nProvider} above. A server component always needs the prop.
 * @example
 * <Trans id="inbox.unread" values={{ count }} components={{ a: <a href="/inbox" /> }} />
 */
export function Trans<Key extends AnyKeyIn<Scope>, Scope extends string = "">(
  props: TransProps<Key, Scope>,
): ReactNode;
export function Trans(props: LooseProps): ReactNode {
  return renderMessage(props.t ?? useProvided()[0], props);
}
