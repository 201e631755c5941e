import { defineConfig } from "@playwright/test";
import { launchOptions } from "../support/browser.ts";

export default defineConfig({
  testMatch: "capture.ts",
  outputDir: "../../../test-results",
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 45_000 },
  use: { launchOptions, viewport: { width: 1280, height: 860 } },
});
