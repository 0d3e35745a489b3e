import type { LocaleTag } from "../locale/tag.js";
import { templateOf } from "../messages/syntaxes/choice/format.js";
import type { Message } from "../messages/tree/tree.js";

/** What a bundle works out once about a message. It stands in for the options of each `IString` of it. */
export class Prepared {
  readonly template: Message;

  constructor(
    readonly message: string,
    readonly tag: LocaleTag,
    readonly pluralTag: LocaleTag | undefined,
  ) {
    this.template = templateOf(message);
  }
}
