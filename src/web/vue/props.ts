import type { VNode, VNodeChild } from "vue";
import type { TextLike } from "../../base/text.js";
import type { AnyKeyIn, AtLeast, ValuesOf, WholeKey } from "../../messages/translator/declared.js";
import type { MessageProps, PropOf } from "../rich-text.js";

/** Renders a tag: a VNode that gets the tag's content as its children, or a function that takes them. */
export type TagComponent = VNode | ((children: VNodeChild[]) => VNodeChild);

/** A slot can stand for a value that is only shown, but not for a number or a date. */
type WithoutSlots<Values> = Partial<Values> & {
  [Name in keyof Values as null extends Values[Name] ? never : Name]: Values[Name];
};

/** The props of {@link Trans}: `id`, `defaultMessage`, `values`, `components` and `t`. */
export type TransProps<Key extends TextLike, Scope extends string = ""> = MessageProps<Scope, Key> &
  PropOf<"values", AtLeast<WithoutSlots<ValuesOf<WholeKey<Scope, Key>>>>> & {
    /** By the name of a tag, or in an array for `<0>`. */
    components?: Readonly<Record<string, TagComponent>> | readonly TagComponent[];
  };

export type TransComponent = new <Key extends AnyKeyIn<Scope>, Scope extends string = "">(
  props: TransProps<Key, Scope>,
) => {
  $props: TransProps<Key, Scope>;
  $slots: Record<string, (props: { content: VNode }) => VNode[]>;
};
