// `istring/react` in a server component, where React has no context and no state.
import type { ReactNode } from "react";
import { IStringError } from "../../base/error.js";
import type { LooseProps } from "../rich-text.js";
import { renderMessage } from "./nodes.js";

/**
 * Renders a message in a server component.
 *
 * @param props The key, the values, the components, and the `t` from `i18n.load`.
 * @throws `IStringError` with the code `INVALID_ARGUMENT` if the `t` prop is missing.
 */
export function Trans(props: LooseProps): ReactNode {
  if (props.t) return renderMessage(props.t, props);
  throw new IStringError("INVALID_ARGUMENT", "<Trans> needs the prop t in a server component");
}
