import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";
import { importOrder, MAY_USE_NODE } from "./scripts/lib/import-order.mjs";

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

export default defineConfig(
  { ignores: ["build", "**/dist", "examples/*/src/istring-env.d.ts"] },
  { ignores: ["examples/inbox-next/{.next/,i18n/,next-env.d.ts}"] },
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
  // Next.js is not installed here, so its types are unknown. `next build` checks them.
  { files: ["examples/inbox-next/**/*.{ts,tsx}"], extends: [ts.configs.disableTypeChecked] },
  {
    files: ["src/**/*.ts"],
    plugins: { istring: { rules: { "import-order": importOrder } } },
    rules: {
      "istring/import-order": "error",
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
  {
    files: ["src/**/*.ts"],
    ignores: MAY_USE_NODE.map((folder) => `src/${folder}/**`),
    rules: { "no-restricted-globals": ["error", "process", "Buffer", "require"] },
  },
);
