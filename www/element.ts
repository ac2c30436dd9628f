// Defines <sat-scope>. This is both dist/satscope.js and the package's "satscope/element".

import "./element/sat-scope.ts";

export type { SatScopeElement, SatScopeEvents } from "./element/public.ts";
