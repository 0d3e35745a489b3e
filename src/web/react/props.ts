import type { TextLike } from "../../base/text.js";
import type { AtLeast, TagsOf, ValuesOf, WholeKey } from "../../messages/translator/declared.js";
import type { MessageProps, PropOf } from "../rich-text.js";
import type { TagComponent } from "./nodes.js";

type AnyComponents = Readonly<Record<string, TagComponent>> | readonly TagComponent[];

/** A component for each tag. An array will do if the tags are numbers. */
type ComponentsFor<Tags extends string> = Record<Tags, TagComponent> & AnyComponents;

/** The props of {@link Trans}: `id`, `defaultMessage`, `values`, `components` and `t`. */
export type TransProps<Key extends TextLike, Scope extends string = ""> = MessageProps<Scope, Key> &
  PropOf<"values", AtLeast<ValuesOf<WholeKey<Scope, Key>>>> &
  ([TagsOf<WholeKey<Scope, Key>>] extends [never]
    ? Partial<Record<"components", AnyComponents>>
    : Record<"components", ComponentsFor<TagsOf<WholeKey<Scope, Key>>>>);
