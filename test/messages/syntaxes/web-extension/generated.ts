import fc from "fast-check";

const TOKENS = "$·$·$$·$1·$2·$9·$0·$a$·$A$·$b_@$·$1$·$c$·a·1· · ·.·é·😀·\n·<b>·{0}·__MSG_a__";

const textOf = (maxLength) =>
  fc.array(fc.constantFrom(...TOKENS.split("·")), { maxLength }).map((tokens) => tokens.join(""));

const placeholder = fc.record({ content: textOf(3) });

/** Entries of a messages.json, some of them with a placeholder that is not defined. */
export const entries = fc.record({
  message: textOf(8),
  placeholders: fc.record(
    { a: placeholder, A: placeholder, "B_@": placeholder, 1: placeholder, c: placeholder },
    { requiredKeys: ["A", "B_@"] },
  ),
});
