import { KindRouter, type Reflection } from "typedoc";
import { fileNameOf, partOf } from "./manual.js";
import { Section } from "./search.js";

/** A page's URL follows its file, as `guides/cutting.html` does, so a new title breaks no link. */
export class SiteRouter extends KindRouter {
  protected override getIdealBaseName(target: Reflection): string {
    if (!target.isDocument()) return super.getIdealBaseName(target);
    const part = partOf(target);
    return part ? `${part.folder}/${fileNameOf(target)}` : fileNameOf(target);
  }

  override getFullUrl(target: Reflection): string {
    if (target instanceof Section) return `${super.getFullUrl(target.page)}#${target.anchor}`;
    return super.getFullUrl(target);
  }
}
