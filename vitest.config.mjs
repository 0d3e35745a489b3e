import { defineConfig } from "vitest/config";

/**
 * Tests that change process-wide state, such as loaded plural rules or a global, or that need empty
 * caches. Each gets a process of its own. The others share one, which spares each its imports.
 */
const STATEFUL = [
  "test/{datetime,ilib,loading,locale,web}/**/*.test.ts",
  "test/{cache-memory,fuzz,string/classes,messages/i18n/create-i18n}.test.ts",
  "test/messages/syntaxes/{icu/message,vue-i18n/engine}.test.ts",
  "test/text/{search/find-text,truncate/examples,truncate/words}.test.ts",
  "test/text/{unicode/growing-tables,unicode/normalize,wrap/line-breaks,wrap/wrap}.test.ts",
];

export default defineConfig({
  test: {
    globalSetup: "test/support/announce-skips.ts",
    setupFiles: "test/support/setup.ts",
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: {
          name: "unit-shared",
          include: ["test/**/*.test.ts"],
          exclude: [...STATEFUL, "test/{package,browser}/**"],
          isolate: false,
        },
      },
      { extends: true, test: { name: "unit-isolated", include: STATEFUL } },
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
