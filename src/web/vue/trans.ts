import { defineComponent, Fragment, h, type VNodeChild } from "vue";
import { isVoidElement, type LooseProps, withComponents } from "../rich-text.js";
import { useT } from "./plugin.js";
import type { TagComponent, TransComponent } from "./props.js";

/** What a component or a slot made. Parsed JSON can pass for one of Vue's nodes, but not for this. */
class Rendered {
  constructor(readonly node: VNodeChild) {}
}

function toNode(part: unknown): VNodeChild {
  if (typeof part === "function") return toNode(part());
  return part instanceof Rendered ? part.node : String(part);
}

function fill(component: TagComponent, content: VNodeChild[]): VNodeChild {
  if (typeof component === "function") return component(content);
  if (!content.length || isVoidElement(component.type)) return [h(component), ...content];
  // A component takes its children as a slot.
  return h(component, null, typeof component.type === "string" ? content : () => content);
}

/**
 * Renders a message. A component or a named slot renders each tag, and can also supply a variable.
 * The props are {@link TransProps}.
 *
 * @throws `IStringError` with the code `INVALID_ARGUMENT` if there is no `t` prop, and the application
 * does not use the plug-in of {@link createI18nPlugin}.
 * @example
 * <Trans id="inbox.unread" :values="{ count }">
 *   <template #a="{ content }"><a href="/inbox"><component :is="content" /></a></template>
 * </Trans>
 */
export const Trans = /* @__PURE__ */ defineComponent(
  (props: LooseProps, { slots }) => {
    return () => {
      const components: Record<string, TagComponent> = { ...props.components };
      for (const [name, slot] of Object.entries(slots)) {
        components[name] = (content) => slot?.({ content: h(Fragment, content) });
      }
      const values = withComponents(
        props.values,
        components,
        (component: TagComponent, content) => new Rendered(fill(component, content.map(toNode))),
      );
      return (props.t ?? useT()).rich(props, values as never).map(toNode);
    };
  },
  { name: "Trans", props: ["id", "defaultMessage", "values", "components", "t"] },
) as unknown as TransComponent;
