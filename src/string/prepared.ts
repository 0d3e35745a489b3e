import type { LocaleTag } from "../locale/tag.js";
import { templateOf } from "../messages/syntaxes/choice/format.js";
import type { Message } from "../messages/tree/tree.js";

/**
 * A bundle's message with its parsed template and locales, which are computed once. It is passed in
 * place of the options to each `IString` that is made from the message.
 */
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
