import { defineConfig } from "vite";
import { BUILD_TARGETS } from "./scripts/browsers.js";

export default defineConfig({
  base: "./",
  build: {
    target: BUILD_TARGETS,
    license: { fileName: "licences.md" },
  },
  server: { watch: { ignored: ["**/target/**"] } },
  optimizeDeps: { entries: ["index.html", "www/engine/worker.ts"] },
});
