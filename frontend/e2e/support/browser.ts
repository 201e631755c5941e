import { findProgram } from "./programs.ts";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

export const launchOptions = {
  // Left undefined, Playwright uses the browser that it installed.
  executablePath: process.env.POSTERN_TEST_BROWSER || findProgram(names),
  args: ["--disable-gpu", "--disable-quic"],
};
