// Teaches React's JSX about <istring-ellipsis>: import type {} from "istring/dom/react";
import type { DetailedHTMLProps, HTMLAttributes } from "react";

// Both are declared by istring/dom.
type Ellipsis = HTMLElementTagNameMap["istring-ellipsis"];
type Change = HTMLElementEventMap["truncatedchange"];

interface EllipsisProps
  extends
    DetailedHTMLProps<HTMLAttributes<Ellipsis>, Ellipsis>,
    Partial<Pick<Ellipsis, "position" | "boundary" | "ellipsis" | "expanded">> {
  /** The greatest number of lines. */
  lines?: number | `${number}`;
  /** Keeps a file name's extension, and cuts the text before it. */
  "keep-extension"?: boolean;
  /** Called when the text becomes cut, and when it is whole again. */
  ontruncatedchange?: (event: Change) => void;
}

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "istring-ellipsis": EllipsisProps;
    }
  }
}
