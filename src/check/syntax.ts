import type { Tag } from "../locale/tag.js";
import type { Finding } from "./problem.js";

export interface MessageContext {
  tag: Tag;
  includesRangeEnd: boolean;
  /** The message that this one translates. */
  source?: { text: string; tag: Tag };
}

/** What checking needs to know of a message syntax. Both methods throw on a malformed message. */
export interface Syntax {
  placeholders(message: string): string[];
  inspect(message: string, context: MessageContext): Finding[];
}
