import { defineConfig } from "vitest/config";

/** Tests that neither leave nor mind process-wide state. They share a process, which spares each its imports. */
const STATELESS = [
  "test/{tools,korean,text/html,text/terminal,messages/syntaxes/choice}/**/*.test.ts",
  "test/{compatibility,docs,examples,runtime}.test.ts",
];

export default defineConfig({
  test: {
    globalSetup: "test/support/announce-skips.ts",
    setupFiles: "test/support/setup.ts",
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      { extends: true, test: { name: "unit-shared", include: STATELESS, isolate: false } },
      {
        extends: true,
        test: {
          name: "unit-isolated",
          include: ["test/**/*.test.ts"],
          exclude: [...STATELESS, "test/{package,browser}/**"],
        },
      },
      {
        extends: true,
        test: { name: "browser", include: ["test/browser/*.test.ts"], fileParallelism: false },
      },
      // Packing builds dist/ again, so these take turns.
      {
        extends: true,
        test: { name: "package", include: ["test/package/*.test.ts"], fileParallelism: false },
      },
    ],
  },
});
