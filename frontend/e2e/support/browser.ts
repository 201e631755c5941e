import { findProgram } from "./programs.ts";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

export const launchOptions = {
  // Left undefined, Playwright uses the browser that it installed.
  executablePath: process.env.POSTERN_TEST_BROWSER || findProgram(names),
  // Names under .test lead to loopback: plain HTTP there is as insecure a context as on a LAN.
  args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP *.test 127.0.0.1"],
};
