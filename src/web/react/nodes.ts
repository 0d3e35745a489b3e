// Rich text as React's nodes. Nothing here needs a context, so server components can use it.
import {
  Children,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from "react";
import type { Translator } from "../../messages/translator/types.js";
import { isVoidElement, type LooseProps, type Part, withComponents } from "../rich-text.js";

/** Renders a tag: an element that gets the tag's content as its children, or a function that takes them. */
export type TagComponent = ReactElement | ((children: ReactNode) => ReactNode);

/** React asks for a key on each element of an array. */
export function toNodes(parts: Part<ReactNode>[]): ReactNode[] {
  return parts.map((part, key) => {
    const node = typeof part === "function" ? part() : part;
    return typeof node === "string" ? node : createElement(Fragment, { key }, node);
  });
}

/** An element from a server component may arrive as a lazy node, which cannot be cloned. */
function resolved(element: ReactElement): ReactElement {
  return isValidElement(element) ? element : (Children.toArray(element)[0] as ReactElement);
}

function fill(component: TagComponent, content: Part<ReactNode>[]): ReactNode {
  const children = toNodes(content);
  if (typeof component === "function") return component(children);
  if (!children.length) return component;
  const element = resolved(component);
  return isVoidElement(element.type)
    ? [element, ...children]
    : cloneElement(element, undefined, ...children);
}

export function renderMessage(t: Translator, props: LooseProps): ReactNode {
  const values = withComponents(props.values, props.components, fill);
  return toNodes(t.rich(props, values as never));
}
