import { defineConfig } from "@playwright/test";
import { launchOptions } from "./frontend/e2e/support/browser.ts";

export default defineConfig({
  testDir: "frontend/e2e",
  testMatch: "**/*.spec.ts",
  testIgnore: "**/screenshots/**",
  forbidOnly: !!process.env.CI,
  // Each test has a server of its own.
  fullyParallel: true,
  // Many tests spend their time waiting for a token to age.
  workers: 2,
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { launchOptions, screenshot: "only-on-failure" },
});
