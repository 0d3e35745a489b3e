import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

/** A folder of src/ may import only from the folders before it. */
const LAYERS =
  "base unicode truncate wrap html terminal locale loading message icu string catalog i18n dom korean datetime ilib check node cli".split(
    " ",
  );
const MAY_USE_NODE = ["node", "cli"];

/** An assignment is easy to miss in any of these. `return (value ??= make())` is allowed. */
const HOLDS_NO_ASSIGNMENT = [
  "CallExpression",
  "NewExpression",
  "MemberExpression",
  "BinaryExpression",
  "LogicalExpression",
  "ConditionalExpression",
  "UnaryExpression",
  "AwaitExpression",
  "ArrayExpression",
  "Property",
  "VariableDeclarator",
];

const LONGEST_PATTERN = 60;

function layerRules(layer, index) {
  const later = LAYERS.slice(index + 1);
  const patterns = [];
  if (later.length) {
    patterns.push({
      regex: `^(\\.\\./)+(${later.join("|")})/`,
      message: `${layer}/ is a lower layer.`,
    });
  }
  const usesNode = MAY_USE_NODE.includes(layer);
  if (!usesNode) patterns.push({ regex: "^node:", message: "Only node/ and cli/ may use Node." });
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...(usesNode ? [] : ["process", "Buffer", "require"])],
    },
  };
}

export default defineConfig(
  { ignores: ["build", "dist", "docs/api"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      curly: ["error", "multi-line"],
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_" },
      ],
    },
  },
  {
    files: ["{src,scripts,bench,examples}/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-unsafe-assignment": "error",
      "@typescript-eslint/no-unsafe-member-access": "error",
      "@typescript-eslint/no-unsafe-return": "error",
    },
  },
  {
    files: ["src/**/*.ts"],
    rules: {
      "no-cond-assign": ["error", "always"],
      "no-multi-assign": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: `:matches(${HOLDS_NO_ASSIGNMENT.join(", ")}) > AssignmentExpression`,
          message: "Give the assignment a statement of its own.",
        },
        {
          selector: ":matches(CallExpression, NewExpression) > * > AssignmentExpression.body",
          message: "Give the callback a block.",
        },
        {
          selector: "AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression]",
          message: "Assign each in a statement of its own.",
        },
        {
          selector: `Literal[regex.pattern.length>${LONGEST_PATTERN}]`,
          message: "Build a long regular expression from named parts.",
        },
      ],
    },
  },
  LAYERS.map(layerRules),
);
