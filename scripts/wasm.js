import { buildPkg } from "./pkg.js";

buildPkg();
