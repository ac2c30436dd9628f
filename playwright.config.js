import { defineConfig } from "@playwright/test";
import { CHROMIUM_FLAGS } from "./scripts/toolchain.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    baseURL: "http://127.0.0.1:4183/course/logic/",
    viewport: { width: 1366, height: 768 },
    launchOptions: { executablePath: process.env.CHROMIUM, args: CHROMIUM_FLAGS },
  },
  // The built site, in a subfolder, as a course would host it.
  webServer: {
    command: "npx vite preview --host 127.0.0.1 --port 4183 --strictPort --base /course/logic/",
    port: 4183,
  },
});
