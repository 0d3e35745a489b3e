// Teaches Vue's JSX and templates about <istring-ellipsis>: import type {} from "istring/dom/vue";
import type { HTMLAttributes, ReservedProps } from "vue";

// Both are declared by istring/dom.
type Ellipsis = HTMLElementTagNameMap["istring-ellipsis"];
type Change = HTMLElementEventMap["truncatedchange"];

interface EllipsisProps
  extends
    HTMLAttributes,
    ReservedProps,
    Partial<Pick<Ellipsis, "position" | "boundary" | "ellipsis" | "expanded">> {
  /** The greatest number of lines. */
  lines?: number | `${number}`;
  /** Keeps a file name's extension, and cuts the text before it. */
  "keep-extension"?: boolean;
  /** Called when the text becomes cut, and when it is whole again. */
  onTruncatedchange?: (event: Change) => void;
}

declare module "vue" {
  // JSX knows only the elements in this table.
  interface IntrinsicElementAttributes {
    "istring-ellipsis": EllipsisProps;
  }
  interface GlobalComponents {
    "istring-ellipsis": new () => { $props: EllipsisProps };
  }
  interface HTMLAttributes {
    /** The slot of a custom element that this element goes into. */
    slot?: string;
  }
}
