// Defines <sat-scope>. This is both dist/satscope.js and the package's "satscope/element".

import "./element/sat-scope.ts";
