import { defineConfig } from "vitest/config";

/**
 * Tests that change process-wide state, such as loaded plural rules or a global, or that need empty
 * caches. Each gets a process of its own. The others share one, which spares each its imports.
 */
const STATEFUL = [
  "test/datetime/{calendars,date-fmt,time-zone,words}.test.ts",
  "test/ilib/{namespace,bundle/loaders,bundle/res-bundle}.test.ts",
  "test/loading/{normalization-data,plural-data,servers,without-text-decoder}.test.ts",
  "test/locale/{locale,negotiate,plurals}.test.ts",
  "test/web/{dom/jsdom,react/react,react/streaming,vue/vue}.test.ts",
  "test/{cache-memory,fuzz,string/classes,messages/i18n/create-i18n}.test.ts",
  "test/messages/syntaxes/{icu/message,vue-i18n/engine}.test.ts",
  "test/text/{search/find-text,truncate/examples,truncate/words}.test.ts",
  "test/text/{unicode/growing-tables,unicode/normalize,wrap/line-breaks,wrap/wrap}.test.ts",
];

/** These start hundreds of processes and compile whole applications, so `npm test` leaves them out. */
const TOOLS = ["test/tools/**/*.test.ts", "test/compatibility.test.ts"];

/** Node reads extra certificates at each start, which doubles its time. These tests use no TLS. */
const QUICK_START = { NODE_EXTRA_CA_CERTS: "" };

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
          exclude: [...STATEFUL, ...TOOLS, "test/{package,browser}/**"],
          isolate: false,
          env: QUICK_START,
        },
      },
      { extends: true, test: { name: "unit-isolated", include: STATEFUL, env: QUICK_START } },
      { extends: true, test: { name: "tools", include: TOOLS, isolate: false, env: QUICK_START } },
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
