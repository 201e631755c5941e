import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["frontend/**/*.test.{ts,tsx}"],
    testTimeout: 30_000,
  },
});
