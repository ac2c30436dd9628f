// Defines <sat-scope>. This is both dist/satscope.js and the package's "satscope/element".

import "./element/too-old.ts";
import { SatScope } from "./element/sat-scope.ts";
import { define } from "./views/view.ts";

define("sat-scope", SatScope);
