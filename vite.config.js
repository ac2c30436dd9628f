import { defineConfig } from "vite";
import { BUILD_TARGETS } from "./scripts/browsers.js";
import { fontSubset } from "./scripts/font.js";
import { packedWasm } from "./scripts/packed-wasm.js";

export default defineConfig({
  base: "./",
  plugins: [fontSubset, packedWasm],
  build: {
    target: BUILD_TARGETS,
    license: { fileName: "licences.md" },
    // Packing the engine takes seconds, which is no cause for a warning.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  server: { watch: { ignored: ["**/target/**"] } },
  optimizeDeps: { entries: ["index.html", "sheet.html", "www/worker/worker.ts"] },
});
