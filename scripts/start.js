// Builds the site and serves it. `npm run dev` serves the sources instead, and reloads on each change.

import { run } from "./commands.js";

run(process.execPath, ["scripts/build.js"]);
run(process.execPath, ["dist/lib/cli.js", "serve", ...process.argv.slice(2)]);
