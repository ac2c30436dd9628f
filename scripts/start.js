import { ensurePackages, runPackage } from "./commands.js";
import { refreshPkg } from "./pkg.js";

ensurePackages();
refreshPkg();
runPackage("vite", "vite", process.argv.slice(2));
