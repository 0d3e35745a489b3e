// What the `Trans` components of React and Vue share.
import type { TextLike } from "../base/text.js";
import type { DefaultUnlessDeclared } from "../messages/translator/declared.js";
import type { Translator } from "../messages/translator/types.js";

/** A part of rich text. A function stands for the node that it returns. */
export type Part<Node> = Node | (() => Node);

/** The props that name a message. */
export type MessageProps<Scope extends string, Key extends TextLike> = {
  /** The key. */
  id: Key;
  /** The text to use if no catalog has the key. */
  defaultMessage?: string;
  /** The `t` to use in place of the application's, such as that of a scope. */
  t?: Translator<Scope>;
} & DefaultUnlessDeclared<Scope, Key>;

/** The props of `Trans`, whatever the message. */
export interface LooseProps {
  id: string;
  defaultMessage?: string;
  values?: object;
  components?: object;
  t?: Translator;
}

/** A prop that may be left out if none of its members is needed. */
export type PropOf<Name extends string, Members> = object extends Members
  ? Partial<Record<Name, Members>>
  : Record<Name, Members>;

/** Whether an element can have no children. A translation may still write `<br>text</br>`. */
export function isVoidElement(type: unknown): boolean {
  return ["br", "hr", "img", "input", "wbr"].includes(type as string);
}

/**
 * The values for `t.rich`, with a tag function for each component. The function also stands for a
 * variable of that name that has no value. It then comes back as a part, to be called with no content.
 */
export function withComponents<Component, Content>(
  values: object | undefined,
  components: object | undefined,
  fill: (component: Component, content: Content[]) => unknown,
): object {
  const all: Record<string, unknown> = { ...values };
  for (const [name, component] of Object.entries(components ?? {}) as [string, Component][]) {
    if (!component) continue;
    const make = (content: Content[] = []): unknown => fill(component, content);
    all[`<${name}>`] = make;
    all[name] ??= make;
  }
  return all;
}
