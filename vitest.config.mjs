import { defineConfig } from "vitest/config";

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
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/{package,browser}/**"],
        },
      },
      {
        extends: true,
        test: { name: "browser", include: ["test/browser/*.test.ts"], fileParallelism: false },
      },
      { extends: true, test: { name: "package", include: ["test/package/*.test.ts"] } },
    ],
  },
});
