import { foldName } from "../../../messages/syntaxes/web-extension/names.js";
import { predefinedMessages } from "../../../messages/syntaxes/web-extension/predefined.js";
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
  "vue-i18n": {
    simplePlaceholder: /(\{(?:[a-z_]\w*|\d)\})/i,
    otherMarks: /[@|\\\r\u2028\u2029]|\{(?!(?:[a-z_]\w*|\d)\})|(?<!\{\w+)\}/i,
    simpleValue(scope) {
      const read = `(/^.(count|n).$/.test(written) ? ${scope.use("vueCount")} : ${scope.use("vueValue")})`;
      return [`${read}(written.slice(1, -1))(values)`, '""'];
    },
    hasOwnPlurals: true,
    projectMembers: (scope) => [["find", scope.call("findRespelt", scope.use("dottedKeyOf"))]],
  },
  "web-extension": {
    simplePlaceholder: /(\$[1-9])/,
    otherMarks: /\$(?![1-9])|\$[\w@]+\$/,
    simpleValue: () => ["values[written[1] - 1]", '""'],
    respell: foldName,
    keysOf: (view) => [...view.keys(), ...Object.keys(predefinedMessages(view.tag))],
    projectMembers: (scope) => [["find", scope.call("findRespelt", scope.use("foldName"))]],
  },
};
