import type { SyntaxName } from "../../project/syntaxes.js";
import { gettextCompiler } from "./gettext.js";
import { i18nextCompiler } from "./i18next.js";
import { bracedValue, type SyntaxCompiler } from "./syntax-compiler.js";

const BRACED_NAME = /(\{\w+\})/;

export const COMPILERS: Record<SyntaxName, SyntaxCompiler> = {
  icu: {
    simplePlaceholder: BRACED_NAME,
    otherMarks: /\{(?!\w+\})|'['{}]/,
    simpleValue: bracedValue,
  },
  flutter: {
    simplePlaceholder: BRACED_NAME,
    otherMarks: /\{(?!\w+\})|(?<!\{\w+)\}|'['{}]/,
    simpleValue: bracedValue,
  },
  choice: {
    simplePlaceholder: /(\{[^{}]*\})/,
    otherMarks: /^(?:\s*[a-z\d<>=.,-]+\s*)?#|\|[^|]*#|#[^#]*\|/,
    simpleValue: bracedValue,
  },
  i18next: i18nextCompiler,
  gettext: gettextCompiler,
};
