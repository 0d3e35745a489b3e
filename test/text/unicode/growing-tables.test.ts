import { expect, test } from "vitest";
import { normalize } from "../../../src/text/unicode/normalization/normalize.js";
import {
  addCombiningClass,
  addDecomposition,
} from "../../../src/text/unicode/normalization/tables.js";

test("a letter that was met before a table arrived follows that table afterwards", () => {
  // ẛ with a dot below, which differs in every form.
  const text = "\u1e9b\u0323";
  const forms = () => ["nfd", "nfkd"].map((form) => normalize(text, form, { engine: "tables" }));
  expect(forms()).toEqual([text, text]);

  addDecomposition("canonical", 0x1e9b, [0x17f, 0x307]);
  expect(forms()).toEqual(["\u017f\u0307\u0323", "\u017f\u0307\u0323"]);

  addDecomposition("compatibility", 0x1e9b, [0x73, 0x307]);
  expect(forms()).toEqual(["\u017f\u0307\u0323", "s\u0307\u0323"]);

  addCombiningClass(0x307, 230);
  addCombiningClass(0x323, 220);
  expect(forms()).toEqual([text.normalize("NFD"), text.normalize("NFKD")]);
});
